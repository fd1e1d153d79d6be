package org.meniscus.plugins.internal;

import static org.meniscus.plugins.internal.PluginsMessages.MESSAGES;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.meniscus.files.DataFiles;
import org.meniscus.plugins.BundleOrigin;
import org.meniscus.plugins.Bundles;
import org.meniscus.plugins.Checksums;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginFolder;
import org.meniscus.plugins.RemovedBundles;
import org.meniscus.uncertainty.message.Message;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Mirrors a folder's jars as bundles. It polls, because change events are not delivered on network drives. */
@Component(service = PluginFolder.class, immediate = true)
public final class JarFolder implements PluginFolder {
    private record Stamp(File file, long modified, long length) {}

    private interface Step {
        void run() throws BundleException, IOException;
    }

    private static final long POLL_MILLISECONDS = 500;

    private final BundleContext context;
    private final ScheduledExecutorService poller = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "plug-in folder");
        thread.setDaemon(true);
        return thread;
    });
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Map<Stamp, Bundle> installed = new LinkedHashMap<>();
    /** Those that failed in their own code, with the reason. Trying them again could only hang again. */
    private final Map<Stamp, Message> faulty = new HashMap<>();

    private final List<Bundle> stopped = new ArrayList<>();
    private List<Stamp> seen = List.of();
    private volatile Map<Path, Message> problems = Map.of();

    @Activate
    public JarFolder(BundleContext context) {
        this.context = context;
    }

    @Deactivate
    void deactivate() {
        poller.shutdownNow();
    }

    @Override
    public void load(Path folder) {
        takeUp(folder, true);
    }

    @Override
    public Runnable watch(Path folder) {
        refresh(folder);
        Future<?> polling = poller.scheduleWithFixedDelay(
                () -> refresh(folder), POLL_MILLISECONDS, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        return () -> polling.cancel(false);
    }

    @Override
    public void refresh(Path folder) {
        takeUp(folder, false);
    }

    @Override
    public synchronized Map<Path, Bundle> bundles() {
        Map<Path, Bundle> bundles = new LinkedHashMap<>();
        installed.forEach((jar, bundle) -> bundles.put(jar.file().toPath(), bundle));
        return bundles;
    }

    @Override
    public Map<Path, Message> problems() {
        return problems;
    }

    @Override
    public Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    private void takeUp(Path folder, boolean inPlace) {
        if (synchronize(folder, inPlace)) {
            listeners.forEach(Runnable::run);
        }
    }

    /** After any change every jar is tried again, since the one that came may be what another lacked. */
    private synchronized boolean synchronize(Path folder, boolean inPlace) {
        List<Stamp> files =
                Stream.concat(list(folder), list(folder.resolve(LIBRARIES))).toList();
        if (files.equals(seen)) {
            return false;
        }
        seen = files;
        List<Stamp> jars =
                files.stream().filter(each -> isJar(each.file().getName())).toList();
        Map<File, Message> failures = new TreeMap<>();
        uninstallAllBut(jars, failures);
        for (Stamp jar : jars) {
            if (installed.keySet().stream().noneMatch(each -> each.file().equals(jar.file()))) {
                attempt(jar.file(), failures, () -> install(jar, inPlace));
            }
        }
        Bundles.wiring(context).resolveBundles(installed.values());
        installed.forEach((jar, bundle) -> start(jar, bundle, failures));
        attempt(folder.resolve(RemovedBundles.FILE).toFile(), failures, () -> stopRemoved(folder));
        Map<Path, Message> byFile = new LinkedHashMap<>();
        failures.forEach((file, why) -> byFile.put(file.toPath(), why));
        problems = Collections.unmodifiableMap(byFile);
        return true;
    }

    /** A bundle whose file is being written over stays until the new file is whole. */
    private void uninstallAllBut(List<Stamp> jars, Map<File, Message> failures) {
        List<Bundle> gone = new ArrayList<>();
        for (Stamp jar : List.copyOf(installed.keySet())) {
            if (jars.contains(jar)) {
                continue;
            }
            if (jar.file().exists() && !isWhole(jar.file())) {
                failures.put(jar.file(), MESSAGES.get("jar-being-written", jar.file()));
            } else {
                Bundle bundle = installed.remove(jar);
                faulty.remove(jar);
                gone.add(bundle);
                attempt(jar.file(), failures, bundle::uninstall);
            }
        }
        Bundles.refresh(context, gone);
    }

    private void install(Stamp jar, boolean inPlace) throws BundleException, IOException {
        File file = jar.file();
        Bundle bundle;
        try (InputStream in =
                inPlace ? new URL("reference:" + file.toURI()).openStream() : Files.newInputStream(file.toPath())) {
            bundle = context.installBundle(BundleOrigin.LAB.location(file.getPath()), in);
        } catch (BundleException e) {
            if (e.getType() == BundleException.DUPLICATE_BUNDLE_ERROR && cameWithTheProduct(file)) {
                return;
            }
            throw isWhole(file) ? e : new BundleException("", BundleException.READ_ERROR, e);
        }
        if (bundle.getSymbolicName() == null) {
            bundle.uninstall();
            throw new PluginException(MESSAGES.get("not-a-bundle"));
        }
        installed.put(jar, bundle);
    }

    /** A lab that was set up with the minimal product can be opened with the full one. */
    private boolean cameWithTheProduct(File jar) {
        Optional<String> checksum = Optional.of(Checksums.of(jar.toPath()));
        return Arrays.stream(context.getBundles())
                .filter(bundle -> BundleOrigin.of(bundle) == BundleOrigin.INSTALLATION)
                .filter(bundle ->
                        bundle.getBundleId() > 0 && bundle.adapt(File.class).length() == jar.length())
                .anyMatch(bundle -> Checksums.of(bundle).equals(checksum));
    }

    private void start(Stamp jar, Bundle bundle, Map<File, Message> failures) {
        if (faulty.containsKey(jar)) {
            failures.put(jar.file(), faulty.get(jar));
            return;
        }
        attempt(jar.file(), failures, () -> Bundles.start(bundle));
        if (failures.containsKey(jar.file()) && bundle.getState() != Bundle.INSTALLED && isWhole(jar.file())) {
            faulty.put(jar, failures.get(jar.file()));
        }
    }

    private void stopRemoved(Path folder) throws BundleException {
        Set<String> removed = RemovedBundles.read(folder);
        for (Bundle bundle : context.getBundles()) {
            boolean unwanted =
                    removed.contains(bundle.getSymbolicName()) && BundleOrigin.of(bundle) == BundleOrigin.INSTALLATION;
            if (unwanted && !stopped.contains(bundle)) {
                stopped.add(bundle);
                bundle.stop(Bundle.STOP_TRANSIENT);
            } else if (!unwanted && stopped.remove(bundle)) {
                Bundles.start(bundle);
            }
        }
    }

    private static Stream<Stamp> list(Path folder) {
        File[] files = folder.toFile().listFiles((parent, name) -> isJar(name) || name.equals(RemovedBundles.FILE));
        return files == null
                ? Stream.empty()
                : Arrays.stream(files).sorted().map(file -> new Stamp(file, file.lastModified(), file.length()));
    }

    private static boolean isJar(String name) {
        return !name.startsWith(".") && name.toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    private static boolean isWhole(File jar) {
        try (ZipFile zip = new ZipFile(jar)) {
            return zip.size() > 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static void attempt(File file, Map<File, Message> failures, Step step) {
        Message reason;
        try {
            step.run();
            return;
        } catch (BundleException e) {
            reason = Bundles.reason(e);
        } catch (IOException e) {
            reason = MESSAGES.get("unreadable-jar", DataFiles.reason(e));
        } catch (RuntimeException e) {
            reason = Message.of(e);
        }
        failures.put(file, MESSAGES.get("not-running", file, reason));
    }
}
