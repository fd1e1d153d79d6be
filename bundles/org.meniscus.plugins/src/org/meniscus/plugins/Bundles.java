package org.meniscus.plugins;

import static org.meniscus.plugins.internal.PluginsMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.api.Plugin;
import org.meniscus.uncertainty.message.Message;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Starts and discards bundles that did not come with the product, and words why one does not start. */
public final class Bundles {
    /** The service property that holds a plug-in's id. */
    public static final String PLUGIN_ID = Plugin.PREFIX_ + "plugin";

    public static final String HAS_ID = "(" + PLUGIN_ID + "=*)";

    private static final long REFRESH_SECONDS = 30;
    private static final Pattern MISSING = Pattern.compile(
            "Unresolved requirement: (?:Import-Package|Require-Bundle): ([\\w.-]+)(?:; (?:bundle-)?version=\"([^\"]*)\")?(?![^\\n]*optional)");

    private Bundles() {}

    /** @throws PluginException with the reason, which does not name the bundle */
    public static void start(Bundle bundle) {
        boolean fragment = (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
        if (fragment || (bundle.getState() & (Bundle.STARTING | Bundle.ACTIVE)) != 0) {
            return;
        }
        StartDeadline.call(() -> {
            try {
                bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
                return bundle;
            } catch (BundleException e) {
                throw new PluginException(reason(e));
            }
        });
    }

    /** Every registered service of a kind, in whatever bundle. */
    public static <T> List<ServiceReference<T>> plugins(BundleContext context, PluginKind<T> kind) {
        try {
            return new ArrayList<>(context.getServiceReferences(kind.type(), HAS_ID));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Makes a plug-in's service and asks it to describe itself, within the {@link StartDeadline}. */
    public static <T> T load(BundleContext context, PluginKind<T> kind, ServiceReference<T> reference) {
        String id = String.valueOf(reference.getProperty(PLUGIN_ID));
        return StartDeadline.call(kind.name() + " " + id, () -> kind.subject(id), () -> {
            T service = present(context.getService(reference), kind, id);
            kind.introduction().accept(service);
            return service;
        });
    }

    /** The framework gives null for a component whose constructor threw. */
    public static <T> T present(@Nullable T service, PluginKind<T> kind, String id) {
        if (service == null) {
            throw new PluginException(MESSAGES.get("could-not-start", kind.subject(id)));
        }
        return service;
    }

    /** Lets go of the class loaders of uninstalled bundles. */
    public static void refresh(BundleContext context, Collection<Bundle> bundles) {
        if (!bundles.isEmpty()) {
            CompletableFuture<Boolean> done = new CompletableFuture<>();
            wiring(context).refreshBundles(bundles, event -> done.complete(true));
            done.completeOnTimeout(false, REFRESH_SECONDS, TimeUnit.SECONDS).join();
        }
    }

    public static FrameworkWiring wiring(BundleContext context) {
        return context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    }

    /** Why the framework refused a bundle, in a sentence or two. */
    public static Message reason(BundleException e) {
        String message = String.valueOf(e.getMessage());
        Matcher missing = MISSING.matcher(message);
        if (missing.find()) {
            boolean any = missing.start(2) < 0 || missing.group(2).equals("0.0.0");
            Message needed = any
                    ? Message.plain(missing.group(1))
                    : MESSAGES.get("in-version", missing.group(1), missing.group(2));
            return missing.group(1).startsWith("org.meniscus.")
                    ? MESSAGES.get("other-release", needed)
                    : MESSAGES.get("missing-library", needed);
        }
        if (e.getType() == BundleException.READ_ERROR) {
            return MESSAGES.get("not-a-whole-jar");
        }
        Throwable cause = e.getCause();
        return Message.plain((message + (cause == null ? "" : " " + Message.of(cause)))
                .replaceAll("\\s+", " ")
                .strip());
    }
}
