package org.resight.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.resight.api.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Open the desktop workbench.", footer = "  resight workbench whales")
final class WorkbenchCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FOLDER",
            arity = "0..1",
            description = "The folder to work in, or an assessment or data file in it. Default: the start page.")
    private @Nullable Path opened;

    @Override
    public Integer call() throws InvalidSyntaxException {
        if (opened != null && !Files.exists(opened)) {
            throw new BadInputException("cannot open " + opened + ": no such file or folder");
        }
        BundleContext context = FrameworkUtil.getBundle(WorkbenchCommand.class).getBundleContext();
        ServiceReference<?> offer =
                context.getServiceReferences(Consumer.class.getName(), "(resight.front=workbench)")[0];
        @SuppressWarnings("unchecked") // the contract of the launcher's service with that property
        Consumer<String> desktop = (Consumer<String>) context.getService(offer);
        try {
            desktop.accept(
                    opened == null ? "" : opened.toAbsolutePath().normalize().toString());
        } catch (UnsupportedOperationException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
        return CommandLineService.DONE;
    }
}
