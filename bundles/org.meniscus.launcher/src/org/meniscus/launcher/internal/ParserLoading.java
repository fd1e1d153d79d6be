package org.meniscus.launcher.internal;

import java.util.Collections;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/**
 * Loads the command line's parser on a second core while the framework starts. Its class files are too old for Java's
 * class cache, so each start has to read and verify them.
 */
record ParserLoading(Bundle parser) implements Runnable {
    private static final String PARSER = "picocli";
    private static final String CLASS = ".class";

    static void start(BundleContext context) {
        for (Bundle bundle : context.getBundles()) {
            if (PARSER.equals(bundle.getSymbolicName()) && Runtime.getRuntime().availableProcessors() > 1) {
                Thread thread = new Thread(new ParserLoading(bundle), "loading the parser");
                thread.setDaemon(true);
                thread.start();
            }
        }
    }

    @Override
    public void run() {
        try {
            for (String entry : Collections.list(parser.getEntryPaths(PARSER))) {
                if (entry.startsWith(PARSER + "/CommandLine") && entry.endsWith(CLASS)) {
                    // This verifies the class, but runs none of its code, so it cannot deadlock with the main thread.
                    parser.loadClass(entry.substring(0, entry.length() - CLASS.length())
                                    .replace('/', '.'))
                            .getConstructors();
                }
            }
        } catch (ClassNotFoundException e) {
            System.getLogger(ParserLoading.class.getName())
                    .log(System.Logger.Level.WARNING, "The parser is damaged", e);
        }
    }
}
