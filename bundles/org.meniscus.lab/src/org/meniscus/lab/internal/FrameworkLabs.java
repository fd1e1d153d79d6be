package org.meniscus.lab.internal;

import java.time.Clock;
import java.util.Optional;
import org.meniscus.api.lab.LabView;
import org.meniscus.files.LabFolder;
import org.meniscus.lab.Actor;
import org.meniscus.lab.LabService;
import org.meniscus.lab.Labs;
import org.meniscus.plugins.PluginFolder;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.Archives;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens labs on the plug-ins and the store of this framework. */
@Component
public final class FrameworkLabs implements Labs {
    private final BundleContext context;
    private final Plugins plugins;
    private final PluginFolder jars;
    private final ServiceReference<Archives> archives;

    /** @param archives is only a reference, so that a command without records does not load the store */
    @Activate
    public FrameworkLabs(
            BundleContext context,
            @Reference Plugins plugins,
            @Reference PluginFolder jars,
            @Reference(service = Archives.class) ServiceReference<Archives> archives) {
        this.context = context;
        this.plugins = plugins;
        this.jars = jars;
        this.archives = archives;
    }

    @Override
    public LabService open(LabFolder folder, Actor actor, PluginLoading loading) {
        PluginFramework framework = new PluginFramework(context, jars);
        OpenLab lab = new OpenLab(
                folder,
                plugins,
                approved -> context.getService(archives).open(folder, approved),
                Optional.of(framework),
                Clock.systemDefaultZone());
        LabLog.writeTo(folder);
        framework.load(lab, loading);
        LabService service = new LabService(lab, actor);
        ServiceRegistration<LabView> view =
                context.registerService(LabView.class, new BundleLabView.Factory(service), null);
        lab.onClose(view::unregister);
        return service;
    }
}
