package org.meniscus.plugins.internal;

import static org.meniscus.plugins.internal.PluginsMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.api.InputException;
import org.meniscus.api.report.Statement;
import org.meniscus.files.Names;
import org.meniscus.plugins.BundleOrigin;
import org.meniscus.plugins.Bundles;
import org.meniscus.plugins.Checksums;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.message.Message;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Finds plug-ins in the service registry by their id property, so that only those in use are ever loaded. */
@Component(service = Plugins.class, immediate = true)
public final class ServicePlugins implements Plugins {
    private record Found<T>(ServiceReference<T> reference, Bundle bundle, Installed installed) {}

    private final BundleContext context;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    /** The registry still lists a service while it tells listeners that it is going. */
    private final Set<ServiceReference<?>> leaving = ConcurrentHashMap.newKeySet();

    private final Map<ServiceReference<?>, Optional<PluginException>> faults = new ConcurrentHashMap<>();

    @Activate
    public ServicePlugins(BundleContext context) throws InvalidSyntaxException {
        this.context = context;
        ServiceListener listener = this::changed;
        context.addServiceListener(listener, Bundles.HAS_ID);
    }

    @Override
    public List<Installed> installed(PluginKind<?> kind) {
        return find(kind).stream().map(Found::installed).toList();
    }

    @Override
    public <T> T get(PluginKind<T> kind, String id) {
        return load(kind, only(kind, id, find(kind)));
    }

    @Override
    public List<Message> problems() {
        Set<Message> problems = new LinkedHashSet<>();
        PluginKind.ALL.forEach(kind -> examine(kind, problems));
        return List.copyOf(problems);
    }

    private <T> void examine(PluginKind<T> kind, Set<Message> problems) {
        List<Found<T>> all = find(kind);
        for (Found<T> found : all) {
            try {
                only(kind, found.installed().id(), all);
                if (BundleOrigin.of(found.bundle()) == BundleOrigin.LAB) {
                    load(kind, found);
                }
            } catch (PluginException e) {
                problems.add(Message.of(e));
            }
        }
    }

    private static <T> Found<T> only(PluginKind<T> kind, String id, List<Found<T>> all) {
        List<Found<T>> matches =
                all.stream().filter(found -> found.installed().id().equals(id)).toList();
        if (matches.isEmpty()) {
            List<String> ids =
                    all.stream().map(found -> found.installed().id()).distinct().toList();
            throw new InputException(MESSAGES.get("not-installed", kind.noun(), id, Names.suggestion(id, ids)));
        }
        if (matches.size() > 1) {
            Message bundles = matches.stream()
                    .map(found -> Message.plain(found.installed().bundle()))
                    .reduce((first, next) -> MESSAGES.get("and-by", first, next))
                    .orElseThrow();
            throw new PluginException(MESSAGES.get("provided-twice", kind.subject(id), bundles));
        }
        return matches.get(0);
    }

    /** A lab's own plug-in is examined once, so that one which hangs costs its deadline only once. */
    private <T> T load(PluginKind<T> kind, Found<T> found) {
        ServiceReference<T> reference = found.reference();
        if (BundleOrigin.of(found.bundle()) == BundleOrigin.LAB) {
            if (!faults.containsKey(reference)) {
                faults.put(reference, fault(kind, reference));
            }
            faults.getOrDefault(reference, Optional.empty()).ifPresent(fault -> {
                throw fault;
            });
        }
        return Bundles.present(
                context.getService(reference), kind, found.installed().id());
    }

    private <T> Optional<PluginException> fault(PluginKind<T> kind, ServiceReference<T> reference) {
        try {
            Bundles.load(context, kind, reference);
            return Optional.empty();
        } catch (PluginException e) {
            return Optional.of(e);
        }
    }

    @Override
    public List<Statement> software(Object plugin) {
        Set<Bundle> bundles = new LinkedHashSet<>();
        Bundle own = FrameworkUtil.getBundle(plugin.getClass());
        BundleWiring wiring = own == null ? null : own.adapt(BundleWiring.class);
        if (wiring != null) {
            bundles.add(wiring.getBundle());
            for (BundleWire wire : wiring.getRequiredWires(null)) {
                if (wire.getProvider().getSymbolicName().startsWith("org.meniscus.")) {
                    bundles.add(wire.getProvider().getBundle());
                }
            }
        }
        bundles.add(context.getBundle());
        return bundles.stream()
                .map(bundle -> new Statement(
                        bundle.getSymbolicName(), bundle.getVersion().toString()))
                .toList();
    }

    @Override
    public Supplier<Map<String, String>> checksums(List<Statement> software) {
        return () -> {
            Map<String, String> sums = new TreeMap<>();
            for (Bundle bundle : context.getBundles()) {
                if (software.contains(new Statement(
                        bundle.getSymbolicName(), bundle.getVersion().toString()))) {
                    Checksums.of(bundle).ifPresent(sum -> sums.put(bundle.getSymbolicName(), sum));
                }
            }
            return sums;
        };
    }

    @Override
    public Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    private void changed(ServiceEvent event) {
        leaving.removeIf(reference -> reference.getBundle() == null);
        if (event.getType() == ServiceEvent.UNREGISTERING) {
            leaving.add(event.getServiceReference());
            faults.remove(event.getServiceReference());
        }
        listeners.forEach(Runnable::run);
    }

    /** Where a bundle is installed in several versions, only the newest counts: that is how a lab updates one. */
    private <T> List<Found<T>> find(PluginKind<T> kind) {
        List<ServiceReference<T>> references = Bundles.plugins(context, kind);
        references.removeIf(reference -> leaving.contains(reference) || isOnTrial(reference.getBundle()));
        List<Found<T>> found = new ArrayList<>();
        for (ServiceReference<T> reference : references) {
            Bundle bundle = reference.getBundle();
            if (bundle != null && references.stream().noneMatch(other -> isNewer(other.getBundle(), bundle))) {
                String id = String.valueOf(reference.getProperty(Bundles.PLUGIN_ID));
                String version = bundle.getVersion().toString();
                found.add(new Found<>(
                        reference, bundle, new Installed(kind.name(), id, bundle.getSymbolicName(), version)));
            }
        }
        found.sort(Comparator.comparing(each -> each.installed().id()));
        return found;
    }

    private static boolean isOnTrial(@Nullable Bundle bundle) {
        return bundle != null && BundleOrigin.of(bundle) == BundleOrigin.TRIAL;
    }

    private static boolean isNewer(@Nullable Bundle other, Bundle bundle) {
        return other != null
                && bundle.getSymbolicName().equals(other.getSymbolicName())
                && other.getVersion().compareTo(bundle.getVersion()) > 0;
    }
}
