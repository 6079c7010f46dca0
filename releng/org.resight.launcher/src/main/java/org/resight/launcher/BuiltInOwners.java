package org.resight.launcher;

import java.security.CodeSource;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.connect.FrameworkUtilHelper;

/** Lets {@code FrameworkUtil.getBundle} find the bundle of a class from {@link BuiltIns}, whose loader cannot tell. */
public final class BuiltInOwners implements FrameworkUtilHelper {
    private static final AtomicReference<@Nullable BundleContext> FRAMEWORK = new AtomicReference<>();

    /** For the service loader. */
    public BuiltInOwners() {}

    static void lookIn(BundleContext framework) {
        FRAMEWORK.set(framework);
    }

    @Override
    public Optional<Bundle> getBundle(Class<?> type) {
        BundleContext framework = FRAMEWORK.get();
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (framework == null || source == null || type.getClassLoader() != ClassLoader.getSystemClassLoader()) {
            return Optional.empty();
        }
        return Optional.ofNullable(framework.getBundle(Installation.locationOf(Launcher.jarOf(type))));
    }
}
