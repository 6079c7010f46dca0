package org.resight.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WithoutAWindowTest {
    @Test
    void withoutADisplayItSaysSo(@TempDir Path root) throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux can lack a display");
        Installation.Outcome outcome =
                Installation.in(root, "plugins", "workbench").run(root, "workbench");

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.output())
                .startsWith("resight: the workbench needs a display")
                .hasLineCount(1);
    }

    @Test
    void theHeadlessPackageSaysWhatIsMissingAndResolvesWithoutIt(@TempDir Path root) throws Exception {
        Installation.Outcome outcome = Installation.in(root, "plugins").run(root, "workbench");

        assertThat(outcome.status()).isEqualTo(2);
        // A headless bundle that needed one of the workbench's would add a warning.
        assertThat(outcome.output())
                .startsWith("resight: this is the package without the workbench")
                .hasLineCount(1);
    }
}
