package org.meniscus.install;

import static org.meniscus.install.InstallMessages.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meniscus.plugins.BundleOrigin;
import org.meniscus.plugins.Bundles;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.plugins.StartDeadline;
import org.meniscus.uncertainty.message.Message;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.bundle.CollisionHook;

/**
 * Starts bundles beside the running ones, unseen by the rest of the product, before the lab's folder is touched. The
 * framework's own resolver picks the libraries, so what passes here will run.
 */
final class TrialStart implements AutoCloseable {
    private final BundleContext context;
    private final Plugins plugins;
    private final Map<Bundle, Jar> tried = new LinkedHashMap<>();

    TrialStart(BundleContext context, Plugins plugins) {
        this.context = context;
        this.plugins = plugins;
    }

    /**
     * @param offered where libraries may be taken from
     * @return those of them that are needed
     * @throws PluginException if one of the wanted does not work
     */
    List<Jar> run(List<Jar> wanted, List<Jar> offered) {
        List<Jar> libraries = offered.stream()
                .filter(jar -> !wanted.contains(jar) && isNew(jar))
                .toList();
        List<Bundle> bundles = wanted.stream().map(this::add).toList();
        libraries.forEach(this::add);
        Bundles.wiring(context).resolveBundles(bundles);
        for (Bundle bundle : bundles) {
            try {
                examine(bundle, wanted);
            } catch (PluginException e) {
                throw refusal(tried.get(bundle), Message.of(e));
            }
        }
        Set<Bundle> needed = BundleDependencies.of(bundles);
        return tried.entrySet().stream()
                .filter(each -> needed.contains(each.getKey()) && !bundles.contains(each.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    @Override
    public void close() {
        List<Bundle> gone = new ArrayList<>(tried.keySet());
        gone.removeIf(bundle -> !uninstall(bundle));
        Bundles.refresh(context, gone);
    }

    /** One that hangs in starting cannot be uninstalled, and stays unseen. */
    private static boolean uninstall(Bundle bundle) {
        try {
            return StartDeadline.call(() -> {
                bundle.uninstall();
                return true;
            });
        } catch (PluginException e) {
            System.getLogger(TrialStart.class.getName())
                    .log(Level.WARNING, "A bundle on trial was not uninstalled: " + bundle, e);
            return false;
        }
    }

    /** A second copy of the platform would split its types in two. */
    private boolean isNew(Jar jar) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> BundleOrigin.of(bundle) != BundleOrigin.TRIAL)
                .noneMatch(bundle -> jar.isSameAs(bundle)
                        || jar.symbolicName().equals(bundle.getSymbolicName())
                                && jar.symbolicName().matches("org\\.(meniscus|eclipse|osgi)\\..*"));
    }

    private Bundle add(Jar jar) {
        // An author's next build often has the version of the one that it replaces.
        CollisionHook beside = (operation, target, others) -> others.clear();
        ServiceRegistration<CollisionHook> hook = context.registerService(CollisionHook.class, beside, null);
        try (InputStream in = new URL("reference:" + jar.file().toUri()).openStream()) {
            Bundle bundle = context.installBundle(BundleOrigin.TRIAL.location(System.nanoTime() + jar.fileName()), in);
            tried.put(bundle, jar);
            return bundle;
        } catch (BundleException e) {
            throw refusal(jar, Bundles.reason(e));
        } catch (IOException e) {
            throw Folders.unreadable(jar.file(), e);
        } finally {
            hook.unregister();
        }
    }

    private void examine(Bundle bundle, List<Jar> wanted) {
        Bundles.start(bundle);
        if (bundle.getRegisteredServices() == null && BundleDependencies.hasComponents(bundle)) {
            throw new PluginException(MESSAGES.get("no-component"));
        }
        PluginKind.ALL.forEach(kind -> examine(bundle, kind, wanted));
    }

    private <T> void examine(Bundle bundle, PluginKind<T> kind, List<Jar> wanted) {
        for (ServiceReference<T> reference : Bundles.plugins(context, kind)) {
            if (!bundle.equals(reference.getBundle())) {
                continue;
            }
            Object id = reference.getProperty(Bundles.PLUGIN_ID);
            for (Plugins.Installed other : plugins.installed(kind)) {
                if (other.id().equals(id)
                        && wanted.stream().noneMatch(jar -> jar.symbolicName().equals(other.bundle()))) {
                    throw new PluginException(
                            MESSAGES.get("provided-already", kind.subject(other.id()), other.bundle()));
                }
            }
            Bundles.load(context, kind, reference);
        }
    }

    private static PluginException refusal(Jar jar, Message reason) {
        return new PluginException(MESSAGES.get("trial-failed", jar.symbolicName(), jar.version(), reason));
    }
}
