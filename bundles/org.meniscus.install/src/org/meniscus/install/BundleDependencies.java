package org.meniscus.install;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** What bundles depend on, as the framework has wired them. */
final class BundleDependencies {
    private BundleDependencies() {}

    /** The bundles themselves, and all that they use directly or through others. */
    static Set<Bundle> of(Collection<Bundle> bundles) {
        Set<Bundle> found = new HashSet<>(bundles);
        Deque<Bundle> open = new ArrayDeque<>(bundles);
        while (!open.isEmpty()) {
            BundleWiring wiring = open.pop().adapt(BundleWiring.class);
            List<BundleWire> wires = wiring == null ? List.of() : wiring.getRequiredWires(null);
            for (BundleWire wire : wires) {
                if (found.add(wire.getProvider().getBundle())) {
                    open.push(wire.getProvider().getBundle());
                }
            }
        }
        return found;
    }

    /** Whether it offers services, as a plug-in does and a library does not. */
    static boolean hasComponents(Bundle bundle) {
        return bundle.getHeaders("").get("Service-Component") != null;
    }
}
