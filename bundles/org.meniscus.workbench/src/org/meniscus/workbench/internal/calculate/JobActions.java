package org.meniscus.workbench.internal.calculate;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.engine.Examples;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.job.RunLink;
import org.meniscus.lab.LabService;
import org.meniscus.lab.ReportType;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.Dialogs.FileType;
import org.meniscus.workbench.internal.frame.Areas;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.frame.StatusMessages;
import org.meniscus.workbench.internal.job.Draft;
import org.meniscus.workbench.internal.job.Drafts;
import org.meniscus.workbench.internal.job.JobFiles;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.job.TableSource;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.Widgets;

/** Opens and saves jobs and certificates. Questions are put on the UI thread; files are read and written off it. */
public final class JobActions {
    public static final FileType ANY = new FileType("All files", "*");

    private static final FileType JOBS = new FileType("Job files", "*.yaml;*.yml");

    private final LabService lab;
    private final OpenJob job;
    private final Dialogs dialogs;
    private final Background background;
    private final StatusMessages notices;
    private final Areas areas;
    private final RecentJobs recent;

    @Inject
    public JobActions(
            LabService lab,
            OpenJob job,
            Dialogs dialogs,
            Background background,
            StatusMessages notices,
            Areas areas,
            RecentJobs recent) {
        this.lab = lab;
        this.job = job;
        this.dialogs = dialogs;
        this.background = background;
        this.notices = notices;
        this.areas = areas;
        this.recent = recent;
    }

    public void openCalculator(String id) {
        open(() -> Drafts.blank(id, lab.catalogue().calculator(id)));
    }

    public void openExample(Examples.Listed example) {
        open(() -> Drafts.ofExample(lab.catalogue(), example));
    }

    public void openJob() {
        dialogs.open("Open job", List.of(JOBS, ANY)).ifPresent(this::openJob);
    }

    public void openJob(Path file) {
        open(() -> Drafts.ofFile(lab.catalogue(), file));
    }

    /** Makes a draft in the background, and shows it in place of the open job once the user has agreed. */
    public void open(Supplier<Draft> read) {
        notices.say("Opening…");
        background.run(
                read,
                draft -> {
                    notices.say("");
                    afterSaving(() -> show(draft, true));
                },
                problem -> {
                    notices.say("");
                    dialogs.complain(problem);
                });
    }

    /** Opens the newest revision of a record, so that it can be changed and saved as the next. */
    public void amend(FinishedCalculation record) {
        background.run(
                () -> Drafts.of(
                        lab.records().jobToAmend(record), lab.catalogue().calculator(record.calculator()), "Record"),
                draft -> afterSaving(() -> {
                    show(draft, true);
                    job.recorded(draft, record);
                    job.recalculate();
                }),
                dialogs::complain);
    }

    /** Makes a saved run the readings of the open job. If that has several tables, the user chooses one. */
    public void useRun(Control owner, String run) {
        if (job.draft().isEmpty()) {
            dialogs.complain(MESSAGES.get("run-needs-job"));
            return;
        }
        List<TableDeclaration> tables = job.draft().orElseThrow().tables();
        IntConsumer use = index -> {
            job.edit(draft -> draft.withReadings(tables.get(index).name(), TableSource.of(new RunLink(run, Map.of()))));
            areas.show(Areas.JOB);
            notices.say("Run " + run + " is now the readings.");
        };
        if (tables.size() == 1) {
            use.accept(0);
            return;
        }
        FormDialog dialog = new FormDialog(owner, "Use run " + run, 1, 50);
        Widgets.paragraph(dialog.body(), 1, "Which table of the open job is it?");
        Combo table = Widgets.combo(
                dialog.body(),
                "readings.table",
                tables.stream().map(TableDeclaration::label).toList());
        table.select(0);
        dialog.open("Use", () -> use.accept(table.getSelectionIndex()));
    }

    void openUnsaved(Draft draft) {
        afterSaving(() -> show(draft, false));
    }

    public void save() {
        save(job.file(), () -> {});
    }

    public void saveAs() {
        save(Optional.empty(), () -> {});
    }

    /** Goes on at once if nothing would be lost, and otherwise once the user has saved the job or given it up. */
    public void afterSaving(Runnable next) {
        if (!job.hasUnsavedChanges()) {
            next.run();
            return;
        }
        String title = job.draft().orElseThrow().declaration().title();
        dialogs.choose("Save the changes to the open job (" + title + ")?", "Save", "Don't save")
                .ifPresent(choice -> {
                    if (choice == 0) {
                        save(job.file(), next);
                    } else {
                        next.run();
                    }
                });
    }

    public void saveCertificate() {
        background.run(() -> lab.outputs().reportTypes(this::tell), this::askWhere, dialogs::complain);
    }

    /** Gives the finished calculation of the draft as it is now, or says why there is none. */
    void withCalculation(Consumer<FinishedCalculation> use) {
        job.whenCalculated(() -> job.outcome()
                .calculation()
                .ifPresentOrElse(
                        use,
                        () -> dialogs.complain(
                                MESSAGES.get("no-result-to-save", job.outcome().message()))));
    }

    boolean acceptsExampleDetails() {
        Draft draft = job.draft().orElseThrow();
        List<String> left = draft.exampleDetails().stream()
                .map(field -> field.parameter().label() + ": " + field.stated().value())
                .toList();
        return left.isEmpty()
                || draft.isUnchanged()
                || job.unchangedRecord().isPresent()
                || dialogs.confirm(
                        "You have changed the example, but the certificate would still say:\n\n"
                                + String.join("\n", left),
                        "Save anyway");
    }

    private void show(Draft draft, boolean kept) {
        job.open(draft, kept);
        draft.origin().file().ifPresent(recent::add);
        notices.say("");
        areas.show(Areas.JOB);
    }

    private void save(Optional<Path> known, Runnable next) {
        Draft draft = job.draft().orElseThrow();
        String name = job.file().map(file -> String.valueOf(file.getFileName())).orElse(draft.calculator() + ".yaml");
        known.or(() -> dialogs.save("Save job", name, List.of(JOBS)))
                .ifPresent(file -> background.write(
                        () -> known.equals(draft.origin().file()) && JobFiles.hasComments(file),
                        commented -> {
                            if (!commented
                                    || known.isEmpty()
                                    || dialogs.confirm(
                                            file
                                                    + " has comments, which saving does not keep. To keep them, cancel and choose Save job as.",
                                            "Save without comments")) {
                                write(draft, file, next);
                            }
                        },
                        dialogs::complain));
    }

    private void write(Draft draft, Path file, Runnable next) {
        background.write(
                () -> JobFiles.save(lab.outputs(), draft, file),
                saved -> {
                    job.saved(draft, saved);
                    recent.add(saved);
                    notices.say("Saved the job as " + saved + ".");
                    afterSaving(next);
                },
                problem -> dialogs.complain(MESSAGES.get("job-not-saved", problem)));
    }

    private void askWhere(List<ReportType> formats) {
        if (formats.isEmpty() || acceptsExampleDetails()) {
            // The calculation is asked for only afterwards, since a plug-in may change while the dialog is open.
            CertificateFile.ask(dialogs, formats, "certificate")
                    .ifPresent(file -> withCalculation(calculation -> print(calculation, file)));
        }
    }

    private void tell(Message problem) {
        background.show(() -> notices.say(problem.text()));
    }

    private void print(FinishedCalculation calculation, Path file) {
        Optional<RecordIdentity> record = job.unchangedRecord().flatMap(Calculation::record);
        background.write(
                () -> {
                    if (record.isEmpty()) {
                        lab.outputs().writeReports(calculation, List.of(file));
                    } else {
                        lab.outputs()
                                .writeReports(
                                        record.get().id(),
                                        OptionalInt.of(record.get().revision()),
                                        List.of(file));
                    }
                    return file;
                },
                saved -> notices.say("Saved the certificate as " + saved + ".", "Open it", () -> dialogs.show(saved)),
                dialogs::complain);
    }
}
