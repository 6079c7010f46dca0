package org.resight.workbench.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Why a jar, or a plugin in one, did not load. */
final class LoadFaults {
    private LoadFaults() {}

    /** A sentence for each. Ask after the plugins have been listed, since only then are they started. */
    static List<String> all() {
        BundleContext context = FrameworkUtil.getBundle(LoadFaults.class).getBundleContext();
        List<String> faults = new ArrayList<>();
        try {
            for (ServiceReference<?> reference :
                    context.getServiceReferences(Map.class.getName(), "(resight.role=skipped-jars)")) {
                ((Map<?, ?>) context.getService(reference))
                        .forEach((jar, why) -> faults.add(jar + " was not loaded: " + why));
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("the filter is a constant", e);
        }
        ServiceComponentRuntime runtime =
                context.getService(context.getServiceReference(ServiceComponentRuntime.class));
        for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs()) {
            if (!component.bundle.symbolicName.startsWith("org.eclipse.")) {
                runtime.getComponentConfigurationDTOs(component)
                        .forEach(state -> why(state)
                                .ifPresent(why -> faults.add(component.name + " in " + component.bundle.symbolicName
                                        + " did not start: " + why)));
            }
        }
        return faults;
    }

    private static Optional<String> why(ComponentConfigurationDTO component) {
        if (component.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
            return Optional.of("it needs a service that is missing: "
                    + Arrays.stream(component.unsatisfiedReferences)
                            .map(reference -> reference.name)
                            .collect(Collectors.joining(", ")));
        }
        // The last cause in the trace is the one that says what went wrong.
        return Optional.ofNullable(component.failure)
                .flatMap(trace -> trace.lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                        .reduce((first, last) -> last))
                .map(line -> line.replaceFirst("^Caused by: ", ""));
    }
}
