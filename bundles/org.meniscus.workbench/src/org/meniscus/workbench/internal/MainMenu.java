package org.meniscus.workbench.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.swt.widgets.Shell;
import org.meniscus.files.LabFolder;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.calculate.JobActions;
import org.meniscus.workbench.internal.calculate.RecentJobs;
import org.meniscus.workbench.internal.calculate.Recording;
import org.meniscus.workbench.internal.frame.About;
import org.meniscus.workbench.internal.frame.Areas;
import org.meniscus.workbench.internal.frame.Closing;
import org.meniscus.workbench.internal.frame.Layouts;
import org.meniscus.workbench.internal.frame.Menus;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.procedures.ProcedureCommands;

/** Every command of the menu bar. */
final class MainMenu {
    private MainMenu() {}

    static void fill(Menus menus, IEclipseContext context, Supplier<Shell> shell) {
        Areas areas = context.get(Areas.class);
        OpenJob job = context.get(OpenJob.class);
        JobActions actions = context.get(JobActions.class);
        BooleanSupplier inJob = () -> areas.current().equals(Areas.JOB);

        menus.add("file", "&New job", "M1+N", () -> areas.show(Areas.CALCULATORS));
        menus.add("file", "&Open job…", "M1+O", actions::openJob);
        addRecent(menus.addList("file", "Open &recent"), context.get(RecentJobs.class), actions);
        menus.separate("file");
        menus.add("file", "&Save job", "M1+S", inJob, actions::save);
        menus.add("file", "Save job &as…", "M1+M2+S", inJob, actions::saveAs);
        Recording recording = context.get(Recording.class);
        menus.add(
                "file",
                "Save as recor&d…",
                "M1+R",
                () -> inJob.getAsBoolean() && recording.canSave(),
                () -> recording.save(shell.get()));
        menus.add(
                "file",
                "Save &certificate…",
                "M1+P",
                () -> inJob.getAsBoolean() && job.shown().isDone(),
                actions::saveCertificate);
        menus.separate("file");
        ProcedureCommands procedures = context.get(ProcedureCommands.class);
        menus.add("file", "Stop &procedure", "M1+.", procedures::isRunning, procedures::stop);
        menus.separate("file");
        menus.add("file", "&Quit", "M1+Q", context.get(Closing.class)::request);

        menus.add("edit", "&Undo", "M1+Z", () -> inJob.getAsBoolean() && job.canStep(true), () -> job.step(true));
        menus.add("edit", "&Redo", "M1+Y", () -> inJob.getAsBoolean() && job.canStep(false), () -> job.step(false));

        int number = 0;
        for (MPerspective area : areas.all()) {
            String id = area.getElementId();
            menus.add(
                    "view",
                    area.getLabel(),
                    ++number > 9 ? "" : "M1+" + number,
                    () -> areas.canShow(id),
                    () -> areas.show(id));
        }
        menus.separate("view");
        menus.add("view", "&Reset layout", "", () -> context.get(Layouts.class).reset(shell.get()));

        LabFolder lab = context.get(LabFolder.class);
        menus.add("help", "Save &fault report…", "", () -> saveFaultReport(context.get(ViewServices.class)));
        menus.add("help", "&About Meniscus", "", () -> About.show(shell.get(), lab));
    }

    private static void saveFaultReport(ViewServices views) {
        views.dialogs()
                .save(
                        "Save the log and the settings, without records",
                        "meniscus-fault-report.zip",
                        List.of(new Dialogs.FileType("Zip files", "*.zip")))
                .ifPresent(file -> views.save("the fault report", () -> {
                    views.lab().outputs().writeFaultReport(file);
                    return file;
                }));
    }

    private static void addRecent(Consumer<Map<String, Runnable>> list, RecentJobs recent, JobActions actions) {
        recent.follow(() -> {
            Map<String, Runnable> entries = new LinkedHashMap<>();
            recent.list().forEach(file -> entries.put(file.toString(), () -> actions.openJob(file)));
            list.accept(entries);
        });
    }
}
