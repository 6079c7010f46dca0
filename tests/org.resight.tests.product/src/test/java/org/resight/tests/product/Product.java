package org.resight.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts the assembled product, and other programs, as real processes. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("resight.root"));
    static final Path HOME = ROOT.resolve("product/target/resight");

    private static final int MINUTES = 10;

    record Ended(int status, String out, String err) {
        String succeeded() {
            assertThat(status).as(err).isZero();
            return out;
        }

        Optional<String> runId() {
            return Pattern.compile("(?m)^Run ([0-9a-f]{12})$")
                    .matcher(out)
                    .results()
                    .map(match -> match.group(1))
                    .findFirst();
        }
    }

    record Started(Process process, Path out, Path err) {
        Ended end() {
            try {
                assertThat(process.waitFor(MINUTES, TimeUnit.MINUTES))
                        .as("the process ends")
                        .isTrue();
                return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            } finally {
                process.destroyForcibly();
            }
        }
    }

    private Product() {}

    /** Skips a test on a machine that lacks something, except in CI, which must have it. */
    static void needs(boolean present, String what) {
        if (!present) {
            assertThat(System.getenv("CI")).as("CI needs " + what).isNull();
            System.err.println("Skipped a test that needs " + what);
        }
        assumeTrue(present, what);
    }

    static boolean has(String program) {
        return Arrays.stream((System.getenv("PATH") + ":/usr/sbin").split(":"))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    static List<String> command(String... arguments) {
        assumeTrue(File.separatorChar == '/', "the process tests use a POSIX shell");
        return Stream.concat(Stream.of(HOME.resolve("resight").toString()), Stream.of(arguments))
                .toList();
    }

    static Ended run(Path folder, String... arguments) {
        return start(folder, Map.of(), command(arguments)).end();
    }

    static Ended tool(Path folder, String... command) {
        return start(folder, Map.of(), List.of(command)).end();
    }

    static Started start(Path folder, Map<String, String> environment, List<String> command) {
        try {
            Path logs = Files.createDirectories(ROOT.resolve("tests/org.resight.tests.product/target/processes"));
            Path out = Files.createTempFile(logs, "", ".out");
            Path err = Files.createTempFile(logs, "", ".err");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            // The fits here are too small for the optimising compiler to pay for itself.
            builder.environment().put("RESIGHT_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
            builder.environment().putAll(environment);
            return new Started(builder.start(), out, err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void await(String what, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(MINUTES);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime()).as("waiting until " + what).isLessThan(deadline);
            Thread.sleep(100);
        }
    }
}
