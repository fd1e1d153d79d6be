package org.meniscus.workbench.internal;

import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.meniscus.files.LabFolder;
import org.meniscus.lab.Actor;
import org.meniscus.lab.LabService;
import org.meniscus.lab.Labs;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.calculate.Autosave;
import org.meniscus.workbench.internal.calculate.JobActions;
import org.meniscus.workbench.internal.calculate.RecentJobs;
import org.meniscus.workbench.internal.calculate.Recording;
import org.meniscus.workbench.internal.catalogue.CatalogueWatcher;
import org.meniscus.workbench.internal.frame.Areas;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.frame.Closing;
import org.meniscus.workbench.internal.frame.Layouts;
import org.meniscus.workbench.internal.frame.Menus;
import org.meniscus.workbench.internal.frame.StatusMessages;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.frame.WindowPreferences;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.procedures.ProcedureCommands;
import org.meniscus.workbench.internal.records.RecordLinks;
import org.meniscus.workbench.internal.widgets.Icons;

/** Puts what the areas share into the application's context, and fills the menus. */
public final class LifeCycle {
    @PostContextCreate
    void share(IEclipseContext context, Display display, Labs labs) {
        Background background = new Background(task -> {
            try {
                display.asyncExec(task);
            } catch (SWTException e) {
                if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                    throw e;
                }
            }
        });
        LabService lab = labs.open(LabFolder.byDefault(), Actor.UNNAMED, Labs.PluginLoading.FOLLOW_LATER);
        StatusMessages notices = new StatusMessages();
        WindowPreferences memory = new WindowPreferences(lab.folder(), background, notices);
        lab.onNotice(notice -> background.show(() -> notices.say(notice.text())));
        OpenJob job = new OpenJob(lab, background);
        CatalogueWatcher installation = new CatalogueWatcher(lab, background);
        installation.follow(() -> job.pluginsChanged(installation.catalogue().calculators()));

        display.disposeExec(() -> {
            installation.stop();
            background.stop();
            lab.close();
        });
        if (!context.containsKey(Dialogs.class)) {
            context.set(Dialogs.class, new NativeDialogs(() -> shell(context), memory));
        }
        context.set(LabService.class, lab);
        context.set(LabFolder.class, lab.folder());
        context.set(Background.class, background);
        context.set(StatusMessages.class, notices);
        context.set(WindowPreferences.class, memory);
        context.set(Layouts.class, new Layouts(memory));
        context.set(
                ViewServices.class,
                new ViewServices(
                        lab, background, context.get(Dialogs.class), notices, memory, context.get(Layouts.class)));

        context.set(RecentJobs.class, new RecentJobs(memory));
        context.set(OpenJob.class, job);
        context.set(CatalogueWatcher.class, installation);

        context.set(Autosave.class, new Autosave(lab, job, background, notices));
    }

    @ProcessAdditions
    void prepareWindow(IEclipseContext context, MApplication application, Display display, EModelService models) {
        MWindow window = application.getChildren().get(0);
        Layouts layouts = context.get(Layouts.class);
        layouts.place(window, display);
        context.set(Areas.class, new Areas(window));
        context.set(RecordLinks.class, new RecordLinks(context.get(Areas.class)));
        context.set(ProcedureCommands.class, new ProcedureCommands(context.get(Areas.class)));
        context.set(Closing.class, new Closing(() -> {
            layouts.save(shell(context));
            context.get(Autosave.class).stop();
            context.get(IWorkbench.class).close();
        }));
        context.set(JobActions.class, ContextInjectionFactory.make(JobActions.class, context));
        context.set(Recording.class, ContextInjectionFactory.make(Recording.class, context));
        context.get(Closing.class).guard(context.get(JobActions.class)::afterSaving);
        context.get(Areas.class)
                .onlyIf(Areas.JOB, () -> context.get(OpenJob.class).draft().isPresent());
        MainMenu.fill(new Menus(application, models), context, () -> shell(context));
        context.get(IEventBroker.class)
                .subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> opened(context, window));
    }

    private static void opened(IEclipseContext context, MWindow window) {
        // The renderer sets a handler of its own as it makes the window, so ours has to follow it.
        window.getContext().set(IWindowCloseHandler.class, closing -> {
            context.get(Background.class).show(context.get(Closing.class)::request);
            return false;
        });
        shell(context).setImages(new Image[] {Icons.of("meniscus", 32), Icons.of("meniscus", 128)});
        context.get(Layouts.class).opened(shell(context));
        shell(context).layout(true, true);
        context.get(Autosave.class).start(context.get(JobActions.class));
    }

    private static Shell shell(IEclipseContext context) {
        return (Shell) context.get(MApplication.class).getChildren().get(0).getWidget();
    }
}
