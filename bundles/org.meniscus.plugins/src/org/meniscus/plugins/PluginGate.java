package org.meniscus.plugins;

import org.osgi.framework.Bundle;

/** While one is registered as a service, it is asked before each use of a plug-in. */
public interface PluginGate {
    /** @throws PluginException if the plug-in may not be used */
    void admit(Plugins.Installed plugin, Bundle bundle);
}
