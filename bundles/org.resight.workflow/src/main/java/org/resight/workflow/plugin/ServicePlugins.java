package org.resight.workflow.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.resight.api.BadInputException;
import org.resight.api.Sha256;
import org.resight.api.plugin.Plugin;

/** Plugins as OSGi services. A kind is looked up only when asked for, so a command loads no code that it does not use. */
@Component(service = Plugins.class)
public final class ServicePlugins implements Plugins {
    private final BundleContext context;
    private final Map<Bundle, String> hashes = new ConcurrentHashMap<>();

    private final Map<Set<?>, List<? extends Plugin>> listings = new ConcurrentHashMap<>();
    private final Set<ServiceReference<?>> reported = ConcurrentHashMap.newKeySet();
    private final Set<Plugin> replacing = ConcurrentHashMap.newKeySet();
    private final Set<Plugin> noted = ConcurrentHashMap.newKeySet();

    @Activate
    public ServicePlugins(BundleContext context) {
        this.context = context;
    }

    @Override
    public <T extends Plugin> List<T> all(Kind<T> kind) {
        try {

            Set<ServiceReference<T>> references = Set.copyOf(context.getServiceReferences(kind.type(), null));
            List<? extends Plugin> found = listings.get(references);
            if (found == null) {
                List<T> installed = references.stream()
                        .sorted(Comparator.reverseOrder())
                        .flatMap(reference -> started(reference).stream())
                        .sorted(Comparator.comparing(Plugin::id))
                        .toList();
                found = installed.stream()
                        .filter(plugin -> !isReplaced(plugin, installed))
                        .toList();
                listings.put(references, found);
            }
            return found.stream().map(kind.type()::cast).toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("there is no filter to be wrong", e);
        }
    }

    /** A dropped-in plugin takes the place of a built-in one of its id, so that no new release can break it. */
    private boolean isReplaced(Plugin plugin, List<? extends Plugin> installed) {
        List<? extends Plugin> rivals = installed.stream()
                .filter(other -> other.id().equals(plugin.id()) && isBuiltIn(plugin) && !isBuiltIn(other))
                .toList();
        replacing.addAll(rivals);
        return !rivals.isEmpty();
    }

    private boolean isBuiltIn(Plugin plugin) {
        return fileOf(FrameworkUtil.getBundle(plugin.getClass()))
                .resolveSibling("")
                .equals(fileOf(context.getBundle()).resolveSibling(""));
    }

    @Override
    public <T extends Plugin> Optional<T> find(Kind<T> kind, String id) {
        Optional<T> found = Plugins.super.find(kind, id);
        found.ifPresent(this::noteReplacement);
        return found;
    }

    /** Once, when the plugin is asked for by name or goes on the record. */
    private void noteReplacement(Plugin plugin) {
        if (replacing.contains(plugin) && noted.add(plugin)) {
            System.err.println("Note: the plugin '" + plugin.id() + "' of " + originOf(plugin)
                    + " takes the place of the built-in one. Remove that jar to have the built-in one back.");
        }
    }

    /** Empty for a plugin that cannot even say who it is. It is reported once, and the others go on. */
    private <T extends Plugin> Optional<T> started(ServiceReference<T> reference) {
        try {
            T plugin =
                    Objects.requireNonNull(context.getService(reference), "its class cannot be loaded or constructed");
            plugin.id();
            plugin.options().forEach(Objects::requireNonNull);
            return Optional.of(plugin);
        } catch (RuntimeException | LinkageError e) {
            if (reported.add(reference)) {
                System.err.println("Warning: the plugin " + reference.getProperty("component.name") + " of "
                        + reference.getBundle().getSymbolicName() + " was not loaded: "
                        + Objects.requireNonNullElse(e.getMessage(), e.toString()));
            }
            return Optional.empty();
        }
    }

    @Override
    public String originOf(Plugin plugin) {
        Bundle bundle = FrameworkUtil.getBundle(plugin.getClass());
        return bundle.getSymbolicName() + " in " + fileOf(bundle);
    }

    @Override
    public String jarOf(Plugin plugin) {
        noteReplacement(plugin);
        return hashOf(FrameworkUtil.getBundle(plugin.getClass()));
    }

    @Override
    public SortedMap<String, String> jarsBehind(List<Plugin> plugins) {
        Deque<Bundle> waiting = new ArrayDeque<>(List.of(context.getBundle()));
        plugins.forEach(plugin -> waiting.add(FrameworkUtil.getBundle(plugin.getClass())));
        SortedMap<String, String> jars = new TreeMap<>();
        while (!waiting.isEmpty()) {
            Bundle bundle = waiting.remove();
            if (bundle.getBundleId() != 0 && jars.putIfAbsent(bundle.getSymbolicName(), hashOf(bundle)) == null) {
                BundleWiring wiring = bundle.adapt(BundleWiring.class);
                Stream.of(BundleRevision.PACKAGE_NAMESPACE, BundleRevision.BUNDLE_NAMESPACE)
                        .flatMap(namespace -> wiring.getRequiredWires(namespace).stream())
                        .forEach(wire -> waiting.add(wire.getProvider().getBundle()));
            }
        }
        return jars;
    }

    @Override
    public String release() {
        return context.getBundle().getVersion().toString();
    }

    private String hashOf(Bundle bundle) {
        return hashes.computeIfAbsent(bundle, key -> hashOf(fileOf(key)));
    }

    /** Jars come to many megabytes, so none is held whole. */
    private static String hashOf(Path jar) {
        try (InputStream in = Files.newInputStream(jar)) {
            return Sha256.of(in);
        } catch (IOException e) {
            throw BadInputException.cannot("read", jar, e);
        }
    }

    /** The launcher installs every bundle by a reference to its jar. */
    private static Path fileOf(Bundle bundle) {
        return Path.of(URI.create(bundle.getLocation().replaceFirst("^reference:", "")));
    }
}
