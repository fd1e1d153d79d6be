package org.meniscus.launcher.internal;

import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Loads, on a second core and while the framework starts, the classes that most commands need next. It runs none of
 * their code, so it cannot deadlock with the main thread. No bundle that it names has an activation policy.
 */
record EarlyLoading(Bundle[] bundles) implements Runnable {
    private static final String CLASS = ".class";
    private static final String MATH = "org.apache.commons.math3";

    private static final List<String> MATH_CLASSES = List.of(
            "stat.descriptive.moment.Variance",
            "stat.descriptive.moment.Mean",
            "util.MathArrays",
            "util.FastMath",
            "util.FastMathLiteralArrays",
            "distribution.TDistribution",
            "distribution.NormalDistribution",
            "special.Beta",
            "special.Gamma",
            "special.Erf",
            "analysis.solvers.BrentSolver");

    static void start(BundleContext context) {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(new EarlyLoading(context.getBundles()), "early loading");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        try {
            // The class files of picocli and Commons Math are too old for Java's class cache, so each start has to
            // verify them.
            loadAll("picocli", "CommandLine*");
            for (String name : List.of("files", "job", "tables", "engine")) {
                loadAll("org.meniscus." + name, "*");
            }
            for (String name : MATH_CLASSES) {
                load(bundle(MATH), MATH + "." + name);
            }
        } catch (ClassNotFoundException e) {
            System.getLogger(EarlyLoading.class.getName())
                    .log(System.Logger.Level.WARNING, "The installation is damaged", e);
        }
    }

    private void loadAll(String name, String pattern) throws ClassNotFoundException {
        Bundle bundle = bundle(name);
        int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
        for (String entry :
                bundle.adapt(BundleWiring.class).listResources(name.replace('.', '/'), pattern + CLASS, options)) {
            load(bundle, entry.substring(0, entry.length() - CLASS.length()).replace('/', '.'));
        }
    }

    /** Asking for the constructors links and verifies it. */
    private static void load(Bundle bundle, String name) throws ClassNotFoundException {
        bundle.loadClass(name).getConstructors();
    }

    private Bundle bundle(String name) throws ClassNotFoundException {
        for (Bundle bundle : bundles) {
            if (name.equals(bundle.getSymbolicName())) {
                return bundle;
            }
        }
        throw new ClassNotFoundException(name);
    }
}
