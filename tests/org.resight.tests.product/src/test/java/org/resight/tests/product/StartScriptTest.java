package org.resight.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StartScriptTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"LC_CTYPE=UTF-8", "LANG=xx_XX.UTF-8"})
    void aFileWithAnAccentIsNamedInALocaleThatIsNotInstalled(String setting) {
        List<String> command = new ArrayList<>(List.of("env", "-u", "LC_ALL", "-u", "LC_CTYPE", "-u", "LANG", setting));
        command.addAll(Product.command("log", "--store", "bélugas"));
        Product.Ended ended = Product.start(folder, Map.of(), command).end();
        ended.succeeded();
        assertThat(ended.err()).contains("There is no record in", "bélugas");
    }

    @Test
    void aSavedWiringServesOnlyTheJarsThatItWasSavedWith() throws IOException {
        String copy = "cp -R \"$0/resight\" \"$0/lib\" \"$0/plugins\" . && rm -rf lib/wiring";
        Product.tool(folder, "sh", "-c", copy, Product.HOME.toString()).succeeded();
        List<String> list = List.of(folder.resolve("resight").toString(), "plugins");
        String fresh = Product.start(folder, Map.of("RESIGHT_JAVA_OPTIONS", "-Dresight.saveWiring=true"), list)
                .end()
                .succeeded();
        assertThat(folder.resolve("lib/wiring")).isNotEmptyDirectory();
        assertThat(Product.start(folder, Map.of(), list).end().succeeded())
                .isEqualTo(fresh)
                .contains("metropolis");

        Files.delete(folder.resolve("plugins/org.resight.sampler.metropolis.jar"));
        assertThat(Product.start(folder, Map.of(), list).end().succeeded()).doesNotContain("metropolis");
    }

    @Test
    void outputThatCannotBeWrittenIsAFailure() {
        Product.needs(Files.exists(Path.of("/dev/full")), "/dev/full");
        Product.Ended ended = Product.tool(
                folder,
                "sh",
                "-c",
                "exec \"$0\" --version >/dev/full",
                Product.command().get(0));
        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.err()).contains("cannot write to standard output");
    }

    @ParameterizedTest
    @CsvSource({
        "workbench, true",
        "--plugins a workbench, true",
        "--plugins=a workbench b, true",
        "--plugins workbench run, false"
    })
    void onMacOsTheWorkbenchGetsTheFirstThread(String arguments, boolean first) throws IOException {
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Files.writeString(bin.resolve("uname"), "#!/bin/sh\necho Darwin\n")
                .toFile()
                .setExecutable(true);
        Files.writeString(bin.resolve("java"), "#!/bin/sh\necho \"$@\"\n")
                .toFile()
                .setExecutable(true);
        Map<String, String> mac = Map.of("JAVA_HOME", folder.toString(), "PATH", bin + ":" + System.getenv("PATH"));
        String given = Product.start(folder, mac, Product.command(arguments.split(" ", -1)))
                .end()
                .succeeded();
        assertThat(given.contains("-XstartOnFirstThread")).isEqualTo(first);
    }
}
