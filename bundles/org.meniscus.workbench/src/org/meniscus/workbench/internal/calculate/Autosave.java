package org.meniscus.workbench.internal.calculate;

import java.nio.file.Path;
import java.util.Optional;
import org.meniscus.lab.LabService;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.frame.StatusMessages;
import org.meniscus.workbench.internal.frame.WindowPreferences;
import org.meniscus.workbench.internal.job.Draft;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.job.Recovery;

/** Copies unsaved work soon after each edit, and reopens what a crash left. */
public final class Autosave {
    private static final long DELAY_MILLISECONDS = 1000;

    private final LabService lab;
    private final Recovery recovery;
    private final OpenJob job;
    private final Background background;
    private final StatusMessages notices;
    private Optional<Draft> copied = Optional.empty();
    private boolean due;
    private boolean stopped;

    public Autosave(LabService lab, OpenJob job, Background background, StatusMessages notices) {
        this.lab = lab;
        recovery = new Recovery(WindowPreferences.folder(lab.folder()));
        this.job = job;
        this.background = background;
        this.notices = notices;
    }

    public void start(JobActions actions) {
        background.write(
                () -> recovery.start(
                        lab.catalogue()::calculator, problem -> background.show(() -> notices.say(problem.text()))),
                found -> {
                    found.ifPresent(draft -> {
                        actions.openUnsaved(draft);
                        notices.say("Meniscus did not close properly. This is the job that you had not saved.");
                    });
                    job.follow(this::schedule);
                },
                notices::say);
    }

    /** For when the user has agreed to close. */
    public void stop() {
        stopped = true;
        background.write(recovery::discard, done -> {}, notices::say);
    }

    private void schedule() {
        if (!due) {
            due = true;
            background.showAfter(DELAY_MILLISECONDS, this::copy);
        }
    }

    private void copy() {
        due = false;
        Optional<Draft> unsaved = job.draft().filter(draft -> job.hasUnsavedChanges());
        Optional<Path> file = job.file();
        if (!stopped && !unsaved.equals(copied)) {
            copied = unsaved;
            background.<Object>write(
                    () -> unsaved.isPresent() ? recovery.keep(unsaved.get(), file) : recovery.discard(),
                    done -> {},
                    notices::say);
        }
    }
}
