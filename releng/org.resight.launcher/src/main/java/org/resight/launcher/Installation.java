package org.resight.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs and starts the jars in some folders. One that does not load is reported by name, and the rest go on. */
final class Installation {
    private final BundleContext context;
    private final Map<Bundle, Path> jars = new LinkedHashMap<>();
    private final Map<String, String> skipped = new LinkedHashMap<>();

    Installation(BundleContext context) {
        this.context = context;
    }

    static List<Path> jarsIn(List<Path> folders, Predicate<String> wanted) {
        List<Path> found = new ArrayList<>();
        for (Path folder : folders) {
            String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
            Arrays.sort(names);
            for (String name : names) {
                if (name.endsWith(".jar") && wanted.test(name)) {
                    found.add(folder.resolve(name));
                }
            }
        }
        return found;
    }

    void start(List<Path> wanted) {
        wanted.forEach(this::install);
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
        jars.forEach((bundle, jar) -> {
            try {
                if (!isFragment(bundle)) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            } catch (BundleException e) {
                skip(jar, e);
            }
        });
    }

    /** The saved wiring knows this, whereas asking for a header would read the whole manifest. */
    private static boolean isFragment(Bundle bundle) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        return revision != null && (revision.getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
    }

    /** The framework reads a jar at such a location where it lies, and makes no copy. */
    static String locationOf(Path jar) {
        return "reference:" + jar.toUri();
    }

    private void install(Path jar) {
        try {
            Bundle bundle = context.installBundle(locationOf(jar));
            if (bundle.getSymbolicName() == null) {
                bundle.uninstall();
                throw new BundleException("it is no OSGi bundle");
            }
            jars.put(bundle, jar);
        } catch (BundleException e) {
            skip(jar, e);
        }
    }

    /** Why each jar that did not load failed, by its path. */
    Map<String, String> skipped() {
        return skipped;
    }

    private void skip(Path jar, BundleException fault) {
        String why = fault.getMessage() + (fault.getCause() == null ? "" : " " + fault.getCause());
        skipped.put(jar.toString(), why.strip());
        System.err.println("Warning: " + jar + " was not loaded: " + why.strip().replaceAll("\\s+", " "));
    }
}
