package org.meniscus.plugins;

import org.osgi.framework.Bundle;

/** Where a bundle came from, as its location says. */
public enum BundleOrigin {
    /** It came with the product. */
    INSTALLATION,
    /** It is a jar in the lab's folder. */
    LAB,
    /** It is being tried before it is installed, and nothing else may use it. */
    TRIAL;

    public static BundleOrigin of(Bundle bundle) {
        String location = bundle.getLocation();
        return location.startsWith(LAB.location(""))
                ? LAB
                : location.startsWith(TRIAL.location("")) ? TRIAL : INSTALLATION;
    }

    public String location(String jar) {
        return name() + ":" + jar;
    }
}
