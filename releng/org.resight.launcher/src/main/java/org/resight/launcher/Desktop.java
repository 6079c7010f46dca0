package org.resight.launcher;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.eclipse.osgi.framework.log.FrameworkLog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.osgi.service.environment.EnvironmentInfo;
import org.eclipse.osgi.service.runnable.ApplicationLauncher;
import org.eclipse.osgi.service.runnable.ParameterizedRunnable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Adds the workbench's bundles to the running framework, and runs its application on the calling thread, which macOS
 * demands to be the first. It throws {@link UnsupportedOperationException} where no window can be opened.
 */
final class Desktop implements Consumer<String> {
    private static final String INSTEAD = " Everything that it does is also a command: see 'resight --help'.";
    private static final List<String> EAGER =
            List.of("org.eclipse.equinox.common", "org.eclipse.equinox.event", "org.eclipse.core.runtime");
    private static final int SECONDS_TO_FIND_APPLICATION = 60;

    private final BundleContext context;
    private final Path folder;
    private final Map<String, String> skipped;

    private Desktop(BundleContext context, Path folder, Map<String, String> skipped) {
        this.context = context;
        this.folder = folder;
        this.skipped = skipped;
    }

    /** Publishes the way to open the workbench, and loads nothing of it. {@code skipped} has why each jar failed. */
    static void offer(BundleContext context, Path home, Map<String, String> skipped) {
        context.registerService(
                Consumer.class.getName(),
                new Desktop(context, home.resolve("workbench"), skipped),
                FrameworkUtil.asDictionary(Map.of("resight.front", "workbench")));
    }

    /** Returns when the window has closed. {@code opened} is a path to open, or empty. */
    @Override
    public void accept(String opened) {
        EnvironmentInfo environment = service(EnvironmentInfo.class);
        Path swt = requireToolkit(environment);
        try {
            settle(environment, opened);
            start(swt);
            run();
        } catch (Exception | Error e) {
            throw explained(e);
        }
    }

    private Path requireToolkit(EnvironmentInfo environment) {
        if (!Files.isDirectory(folder)) {
            throw new UnsupportedOperationException(
                    "this is the package without the workbench. Install the full package to have it." + INSTEAD);
        }
        String platform = environment.getWS() + "." + environment.getOS() + "." + environment.getOSArch();
        Path swt = folder.resolve("swt").resolve("org.eclipse.swt." + platform + ".jar");
        if (!Files.exists(swt)) {
            throw new UnsupportedOperationException(
                    "this package has no workbench for the platform " + platform + "." + INSTEAD);
        }
        if (environment.getWS().equals("gtk")
                && variable("DISPLAY").or(() -> variable("WAYLAND_DISPLAY")).isEmpty()) {
            throw new UnsupportedOperationException("the workbench needs a display, and DISPLAY is not set." + INSTEAD);
        }
        return swt;
    }

    private void settle(EnvironmentInfo environment, String opened) throws IOException, InvalidSyntaxException {
        Path settings = settings();
        environment.setProperty("eclipse.product", "org.resight.workbench.product");
        environment.setProperty("eclipse.noRegistryCache", "true");
        environment.setProperty("resight.workbench.settings", settings.toString());
        environment.setProperty("resight.workbench.open", opened);
        service(FrameworkLog.class).setFile(settings.resolve("workbench.log").toFile(), true);
        // Eclipse saves menus along with the layout, so a saved layout suits only the model that it came from.
        Path layout;
        try (ZipFile jar =
                new ZipFile(folder.resolve("org.resight.workbench.jar").toFile())) {
            layout = settings.resolve("layout-"
                    + Long.toHexString(jar.getEntry("Application.e4xmi").getCrc()));
        }
        for (ServiceReference<Location> instance :
                context.getServiceReferences(Location.class, Location.INSTANCE_FILTER)) {
            // Eclipse takes the path of this URL as it stands, without decoding it.
            String path = Files.createDirectories(layout).toUri().getPath();
            context.getService(instance).set(new URL("file", "", path), false);
        }
        context.registerService(
                Map.class.getName(), skipped, FrameworkUtil.asDictionary(Map.of("resight.role", "skipped-jars")));
    }

    /** Where the user's own settings and plugins are. */
    static Path ownFolder() {
        return variable("RESIGHT_SETTINGS")
                .map(Path::of)
                .orElseGet(() -> variable("XDG_CONFIG_HOME")
                        .or(() -> variable("APPDATA"))
                        .map(Path::of)
                        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".config"))
                        .resolve("resight"))
                .toAbsolutePath();
    }

    /** The user's own folder for settings, or a temporary one if that cannot be written. */
    private static Path settings() throws IOException {
        Path settings = ownFolder();
        if ((Files.isDirectory(settings) || settings.toFile().mkdirs()) && Files.isWritable(settings)) {
            return settings;
        }
        System.err.println("Warning: cannot write to " + settings + ", so the layout will not be remembered.");
        return Files.createTempDirectory("resight-settings-");
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }

    private void start(Path swt) throws IOException, BundleException {
        List<Bundle> bundles = new ArrayList<>(List.of(context.installBundle(Installation.locationOf(swt))));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                bundles.add(context.installBundle(Installation.locationOf(jar)));
            }
        }
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(bundles);
        bundles.removeIf(bundle -> bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null);
        for (Bundle bundle : bundles) {
            bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
        }
        for (Bundle bundle : bundles) {
            if (EAGER.contains(bundle.getSymbolicName())) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
    }

    private void run() throws Exception {
        BlockingQueue<Callable<Object>> applications = new LinkedBlockingQueue<>();
        ApplicationLauncher launcher = new ApplicationLauncher() {
            @Override
            public void launch(ParameterizedRunnable application, Object argument) {
                applications.add(() -> application.run(argument));
            }

            @Override
            public void shutdown() {
                applications.clear();
            }
        };
        context.registerService(ApplicationLauncher.class, launcher, null);
        Objects.requireNonNull(
                        applications.poll(SECONDS_TO_FIND_APPLICATION, TimeUnit.SECONDS),
                        "the workbench's application was not found")
                .call();
    }

    private static RuntimeException explained(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnsatisfiedLinkError) {
                return new UnsupportedOperationException(
                        "the workbench cannot load its window toolkit. On Linux, install GTK 3 (libgtk-3-0)." + INSTEAD,
                        fault);
            }
            if (String.valueOf(cause.getMessage()).contains("gtk_init_check")) {
                return new UnsupportedOperationException(
                        "the workbench cannot open the display '"
                                + variable("DISPLAY").orElse("") + "'." + INSTEAD,
                        fault);
            }
        }
        return new IllegalStateException("the workbench stopped: " + fault, fault);
    }

    private <T> T service(Class<T> type) {
        return context.getService(context.getServiceReference(type));
    }
}
