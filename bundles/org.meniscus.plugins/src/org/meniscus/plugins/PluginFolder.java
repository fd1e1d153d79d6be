package org.meniscus.plugins;

import java.nio.file.Path;
import java.util.Map;
import org.meniscus.uncertainty.message.Message;
import org.osgi.framework.Bundle;

/** Keeps the running bundles in step with a lab's {@code plugins/} folder. */
public interface PluginFolder {
    /** The subfolder for the libraries that came along with a plug-in. */
    String LIBRARIES = "lib";

    /** Installs the folder's jars for a short-lived process, in place and without copying them. */
    void load(Path folder);

    /** Installs copies of the folder's jars, and then follows its changes in the background. Run the result to stop that. */
    Runnable watch(Path folder);

    /** Takes up a change to the watched folder now. */
    void refresh(Path folder);

    /** The folder's jars that are bundles, whether they run or not. */
    Map<Path, Bundle> bundles();

    /** Why jars in the folder are not running, by their files. */
    Map<Path, Message> problems();

    /** Calls the listener, on any thread, after each change to the folder has been taken up. Run the result to stop that. */
    Runnable onChange(Runnable listener);
}
