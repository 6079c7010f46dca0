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
import java.util.function.ToIntFunction;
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

    private Launcher() {}

    public static void main(String[] arguments) {
        int status;
        try {
            status = run(arguments);
        } catch (IOException | BundleException | InvalidSyntaxException | URISyntaxException | RuntimeException e) {
            System.err.println("resight: cannot start: " + e);
            status = INTERNAL_FAULT;
        }
        System.exit(status);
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
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(storage.toFile())));
        Framework framework = new Equinox(Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.toString(),
                "osgi.locking",
                "none",
                "eclipse.stateSaveDelayInterval",
                "-1",
                "equinox.resolver.thread.count",
                "1",
                "osgi.framework.useSystemProperties",
                "false"));
        framework.start();
        BundleContext context = framework.getBundleContext();
        Installation installation = new Installation(context);
        installation.start(List.of(home.resolve("plugins"), home.resolve("dropins")));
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
