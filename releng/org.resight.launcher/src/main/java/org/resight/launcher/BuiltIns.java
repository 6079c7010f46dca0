package org.resight.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * The bundles that ship with the product. They are on the class path, and the framework is connected to them there
 * (OSGi Connect), because Java keeps only the classes of its own loaders fully ready to use. Every other bundle has a
 * loader of its own, and sees of these only what it imports.
 */
final class BuiltIns implements ModuleConnector {
    private final Map<String, Path> jarAt = new HashMap<>();

    /** Takes those that the manifest of the launcher's jar lists. */
    BuiltIns(Path launcher) throws IOException {
        try (JarFile jar = new JarFile(launcher.toFile(), false)) {
            String listed = jar.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            for (String entry : listed.split(" ", -1)) {
                Path path = launcher.resolveSibling(entry).normalize();
                jarAt.put(Installation.locationOf(path), path);
            }
        }
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {
        // There is nothing to keep between runs.
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        return Optional.ofNullable(jarAt.get(location)).map(jar -> () -> new JarContent(jar));
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }
}
