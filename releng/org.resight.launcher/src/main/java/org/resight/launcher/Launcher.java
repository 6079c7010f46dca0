package org.resight.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.osgi.launch.EquinoxFactory;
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
    private static final int BAD_INPUT = 2;
    private static final int INTERNAL_FAULT = 3;

    /** The jars that the command line itself needs. */
    private static final Pattern CORE =
            Pattern.compile("(org\\.resight\\.(api|cli|diagnostics|provenance|workflow)|org\\.osgi\\..*"
                    + "|org\\.apache\\.felix\\.scr|commons-math3|fastcsv|h2|jackson-.*|picocli|snakeyaml)\\.jar");

    private Launcher() {}

    public static void main(String[] arguments) {
        int status;
        try {
            status = run(Arguments.of(arguments));
        } catch (IOException | BundleException | InvalidSyntaxException | InterruptedException | RuntimeException e) {
            System.err.println("resight: cannot start: " + e);
            status = INTERNAL_FAULT;
        }
        // Halting skips the framework's own hook, which would save its state into the folder that has just gone.
        System.out.flush();
        Runtime.getRuntime().halt(status);
    }

    private static int run(Arguments arguments)
            throws IOException, BundleException, InvalidSyntaxException, InterruptedException {
        if (arguments.mayFit()) {
            HeadStart.begin();
        }
        Path home = jarOf(Launcher.class).resolve("../..").normalize();
        System.setProperty("resight.home", home.toString());
        for (Path folder : arguments.pluginFolders()) {
            if (!Files.isDirectory(folder)) {
                System.err.println(
                        "resight: --plugins: " + folder + " is no folder. Name the folder that holds the jars.");
                return BAD_INPUT;
            }
        }
        System.setProperty(
                "resight.plugins",
                arguments.pluginFolders().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        Path storage = Files.createTempDirectory("resight-");
        try {
            return run(arguments, home, storage);
        } finally {
            delete(storage.toFile());
        }
    }

    private static int run(Arguments arguments, Path home, Path storage)
            throws IOException, BundleException, InvalidSyntaxException, InterruptedException {
        Map<String, String> settings = Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.toString(),
                // The components' descriptions are then saved with the wiring, and no XML need be parsed.
                "ds.cache.metadata",
                "true",
                "osgi.locking",
                "none",
                "eclipse.stateSaveDelayInterval",
                "1800000",
                "equinox.resolver.thread.count",
                "1",
                "osgi.framework.useSystemProperties",
                "false",
                "osgi.contextClassLoaderParent",
                "ext");
        List<Path> jars = jarsFor(arguments, home);
        SavedWiring wiring = new SavedWiring(home, jars);
        wiring.restoreInto(storage);
        Framework framework = new EquinoxFactory().newFramework(settings, new BuiltIns(jarOf(Launcher.class)));
        framework.start();
        BundleContext context = framework.getBundleContext();
        BuiltInOwners.lookIn(context);
        Installation installation = new Installation(context);
        installation.start(jars);
        Desktop.offer(context, home, installation.skipped());
        for (ServiceReference<?> reference : Objects.requireNonNullElse(
                context.getServiceReferences(ToIntFunction.class.getName(), "(resight.front=cli)"),
                new ServiceReference<?>[0])) {
            @SuppressWarnings("unchecked") // the contract of the service with that property
            ToIntFunction<String[]> commandLine = (ToIntFunction<String[]>) context.getService(reference);
            if (commandLine != null) {
                int status = commandLine.applyAsInt(arguments.rest().toArray(String[]::new));
                wiring.saveIfAsked(framework, storage);
                return status;
            }
        }
        throw new IllegalStateException("the command line is missing from " + home.resolve("plugins"));
    }

    private static List<Path> jarsFor(Arguments arguments, Path home) {
        List<Path> folders = new ArrayList<>(
                List.of(home.resolve("dropins"), Desktop.ownFolder().resolve("dropins")));
        folders.addAll(arguments.pluginFolders());
        // A dropped-in jar may hold an audit, and may import from any other.
        boolean all = arguments.needsPlugins()
                || (arguments.asksForHelp()
                        && !Installation.jarsIn(folders, jar -> true).isEmpty());
        folders.add(0, home.resolve("plugins"));
        return Installation.jarsIn(
                folders,
                jar -> jar.startsWith("org.resight.audit.")
                        ? arguments.needsAudits()
                        : all || CORE.matcher(jar).matches());
    }

    /** Where a class of the class path comes from. */
    static Path jarOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private static boolean delete(File file) {
        Arrays.stream(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(Launcher::delete);
        return file.delete();
    }
}
