package org.resight.tests.workbench;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;

/** An X server of 1280 by 800 pixels that nobody sees. */
record Screen(Process server, String display) implements AutoCloseable {
    /** Skips the test where Xvfb is not installed, except in CI, where that is a failure. */
    static Screen start() throws IOException {
        boolean installed = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "Xvfb")));
        String message =
                "The workbench's window is not tested, as Xvfb is missing. On Debian: apt-get install xvfb libgtk-3-0";
        if (!installed) {
            Assertions.assertNotEquals("true", System.getenv("CI"), message);
            System.err.println(message);
        }
        assumeTrue(installed, message);
        Process server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-screen",
                        "0",
                        "1280x800x24",
                        "-dpi",
                        "96",
                        "-nolisten",
                        "tcp",
                        "-noreset")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return new Screen(
                server, ":" + Objects.requireNonNull(server.inputReader().readLine(), "Xvfb did not start"));
    }

    @Override
    public void close() {
        server.destroy();
    }
}
