package org.resight.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times the start and a first result. It runs only when it is named, since a busy machine would fail it. */
class WorkbenchBenchmark {
    private static final int STARTS = 5;

    @Test
    void theWindowShowsInEightSecondsAndTwoClicksGiveAResult(@TempDir Path root) throws Exception {
        double[] toWindow = new double[STARTS];
        double[] toResult = new double[STARTS];
        try (Screen screen = Screen.start()) {
            for (int start = 0; start < STARTS; start++) {
                Installation fresh = Installation.withProbe(root.resolve("user-" + start));
                long began = System.nanoTime();
                try (Window window = new Window(fresh, screen)) {
                    window.see("Open the Example");
                    toWindow[start] = (System.nanoTime() - began) / 1e9;
                    window.click("Open the Example");
                    window.click("Run");
                    window.seeIn("Headline", "2024");
                    toResult[start] = (System.nanoTime() - began) / 1e9 - toWindow[start];
                }
            }
        }
        report("Window shown", toWindow);
        report("First result, two clicks later", toResult);
        assertThat(toWindow[STARTS / 2]).isLessThanOrEqualTo(8);
    }

    private static void report(String what, double[] seconds) {
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f s (%.1f to %.1f)%n",
                what,
                seconds[STARTS / 2],
                seconds[0],
                seconds[STARTS - 1]);
    }
}
