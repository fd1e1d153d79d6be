package org.meniscus.install;

import static org.meniscus.install.InstallMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.meniscus.api.InputException;
import org.meniscus.files.Names;
import org.meniscus.plugins.BundleOrigin;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.AuditTrail;
import org.meniscus.uncertainty.message.Message;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** A lab's approvals of plug-ins. Each is an entry of the audit trail, and holds for one jar, by its checksum. */
public final class Approvals {

    private final BundleContext context;
    private final Plugins plugins;

    private final Supplier<AuditTrail> trail;
    /** A bundle's jar never changes, and summing it takes time. */
    private final Map<Bundle, JarIdentity> identities = new WeakHashMap<>();

    public Approvals(BundleContext context, Plugins plugins, Supplier<AuditTrail> trail) {
        this.context = context;
        this.plugins = plugins;

        this.trail = trail;
    }

    public boolean isApproved(Plugins.Installed plugin) {
        return bundles(plugin).stream().anyMatch(this::isApproved);
    }

    /**
     * Approves the bundles that hold the plug-ins, or takes that back.
     *
     * @param names ids of plug-ins or names of bundles
     * @param by if empty, the user's account
     * @return what was noted, which leaves out those that were so already
     */
    public List<AuditTrail.Event> set(List<String> names, boolean approved, String reason, String by) {
        List<Bundle> bundles = names.stream()
                .flatMap(name -> named(name).stream())
                .flatMap(plugin -> bundles(plugin).stream())
                .distinct()
                .toList();
        List<AuditTrail.Event> events = new ArrayList<>();
        for (Bundle bundle : bundles) {
            if (isApproved(bundle) != approved) {
                Message event = approved
                        ? identity(bundle).approved(reason)
                        : identity(bundle).revoked(reason);
                events.add(trail.get().append(PluginAudit.KIND, bundle.getSymbolicName(), event, by));
            }
        }
        return events;
    }

    private boolean isApproved(Bundle bundle) {
        return identity(bundle)
                .isApprovedAfter(trail.get().about(PluginAudit.KIND, bundle.getSymbolicName()).stream()
                        .map(AuditTrail.Event::message)
                        .toList());
    }

    private synchronized JarIdentity identity(Bundle bundle) {
        return identities.computeIfAbsent(bundle, any -> JarIdentity.of(bundle));
    }

    private List<Plugins.Installed> named(String name) {
        List<Plugins.Installed> all = plugins.installed();
        List<Plugins.Installed> named = all.stream()
                .filter(each -> each.id().equals(name) || each.bundle().equals(name))
                .toList();
        if (named.isEmpty()) {
            throw new InputException(MESSAGES.get(
                    "no-such-plug-in",
                    name,
                    Names.suggestion(
                            name, all.stream().map(Plugins.Installed::id).toList())));
        }
        return named;
    }

    private List<Bundle> bundles(Plugins.Installed plugin) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> BundleOrigin.of(bundle) != BundleOrigin.TRIAL)
                .filter(bundle -> plugin.bundle().equals(bundle.getSymbolicName())
                        && plugin.version().equals(bundle.getVersion().toString()))
                .toList();
    }
}
