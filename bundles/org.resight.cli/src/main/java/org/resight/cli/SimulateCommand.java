package org.resight.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.resight.api.Finding;
import org.resight.workflow.run.SimulatedFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write simulated data that 'run' reads, with the truth beside them.",
        footer = "  resight simulate jolly-seber --set simulator.kappa=0.3 --set seed=7 --out trial")
final class SimulateCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(
            paramLabel = "FILE",
            description = "A YAML file with 'simulator' and 'seed'; or a simulator's id, for its defaults.")
    private String file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder to write to. Default: simulated. No file is ever replaced.")
    private Path folder = Path.of("simulated");

    @Mixin
    private SetOption set;

    SimulateCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        List<Finding> findings = new ArrayList<>();
        List<Path> files = new SimulatedFiles(invocation.plugins()).write(file, set.settings(), folder, findings::add);
        // The notes say what an assessment file must set, and the one that was written sets it.
        findings.removeIf(finding -> finding.severity() == Finding.Severity.NOTE);
        invocation.terminal().tell(findings);
        files.forEach(written -> invocation.terminal().print("Wrote " + written));
        return CommandLineService.DONE;
    }
}
