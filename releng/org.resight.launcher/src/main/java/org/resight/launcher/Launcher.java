package org.resight.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/**
 * The product's main class. Each process gets a framework of its own in a temporary folder, so the installation may be
 * read-only, and any number of commands may run at once.
 */
public final class Launcher {
    private static final int INTERNAL_FAULT = 3;

    /** These commands only read or add to the record, so they start sooner with just the jars of {@link #CORE}. */
    private static final Set<String> WITHOUT_PLUGINS =
            Set.of("help", "log", "show", "note", "verify", "export", "import");

    private static final Pattern CORE =
            Pattern.compile("(org\\.resight\\.(api|cli|diagnostics|provenance|workflow)|org\\.osgi\\..*"
                    + "|org\\.apache\\.felix\\.scr|commons-math3|fastcsv|h2|jackson-.*|picocli|snakeyaml)\\.jar");

    private Launcher() {}

    public static void main(String[] arguments) {
        int status;
        try {
            status = run(arguments);
        } catch (IOException | BundleException | InvalidSyntaxException | URISyntaxException | RuntimeException e) {
            System.err.println("resight: cannot start: " + e);
            status = INTERNAL_FAULT;
        }
        // Halting skips the framework's own hook, which would save its state into the folder that has just gone.
        System.out.flush();
        Runtime.getRuntime().halt(status);
    }

    private static int run(String[] arguments)
            throws IOException, BundleException, InvalidSyntaxException, URISyntaxException {
        Path home = Path.of(Launcher.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .resolve("../..")
                .normalize();
        System.setProperty("resight.home", home.toString());
        Path storage = Files.createTempDirectory("resight-");
        try {
            return run(arguments, home, storage);
        } finally {
            delete(storage.toFile());
        }
    }

    private static int run(String[] arguments, Path home, Path storage)
            throws IOException, BundleException, InvalidSyntaxException {
        Framework framework = new Equinox(Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.toString(),
                "osgi.locking",
                "none",
                "eclipse.stateSaveDelayInterval",
                "1800000",
                "equinox.resolver.thread.count",
                "1",
                "osgi.framework.useSystemProperties",
                "false"));
        framework.start();
        BundleContext context = framework.getBundleContext();
        Installation installation = new Installation(context);
        boolean needsPlugins =
                arguments.length > 0 && !arguments[0].startsWith("-") && !WITHOUT_PLUGINS.contains(arguments[0]);
        installation.start(
                List.of(home.resolve("plugins"), home.resolve("dropins")),
                jar -> needsPlugins || CORE.matcher(jar).matches());
        Desktop.offer(context, home, installation.skipped());
        for (ServiceReference<?> reference : Objects.requireNonNullElse(
                context.getServiceReferences(ToIntFunction.class.getName(), "(resight.front=cli)"),
                new ServiceReference<?>[0])) {
            @SuppressWarnings("unchecked") // the contract of the service with that property
            ToIntFunction<String[]> commandLine = (ToIntFunction<String[]>) context.getService(reference);
            if (commandLine != null) {
                return commandLine.applyAsInt(arguments);
            }
        }
        throw new IllegalStateException("the command line is missing from " + home.resolve("plugins"));
    }

    private static boolean delete(File file) {
        Arrays.stream(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(Launcher::delete);
        return file.delete();
    }
}
