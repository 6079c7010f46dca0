package org.resight.workflow.plugin;

import java.io.File;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.resight.api.data.Source;
import org.resight.api.plugin.Plugin;

/** Plugins as OSGi services. A kind is looked up only when asked for, so a command loads no code that it does not use. */
@Component(service = Plugins.class)
public final class ServicePlugins implements Plugins {
    private final BundleContext context;
    private final Map<Bundle, String> hashes = new ConcurrentHashMap<>();

    @Activate
    public ServicePlugins(BundleContext context) {
        this.context = context;
    }

    @Override
    public <T extends Plugin> List<T> all(Kind<T> kind) {
        try {
            // A component that failed to start gives null, and the launcher has reported it.
            return context.getServiceReferences(kind.type(), null).stream()
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .sorted(Comparator.comparing(Plugin::id))
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("there is no filter to be wrong", e);
        }
    }

    @Override
    public String jarOf(Plugin plugin) {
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
        return hashes.computeIfAbsent(
                bundle, key -> Source.read(key.adapt(File.class).toPath()).hash());
    }
}
