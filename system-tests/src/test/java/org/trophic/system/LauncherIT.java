package org.trophic.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.system.harness.Project;

/** When the launcher builds, and what it passes on. Scripts stand in for Maven and Java. */
class LauncherIT {
    private static final String BUILD = "mkdir -p cli/target/lib && touch cli/target/trophic-cli.jar && echo >>builds";

    @TempDir
    Path folder;

    private Path home;
    private Path source;
    private Path launcher;
    private Map<String, String> environment = Map.of();

    @BeforeEach
    void layOutAProject() throws IOException {
        home = folder.resolve("my clone");
        source = Files.createFile(
                Files.createDirectories(home.resolve("engine/src/main")).resolve("Engine.java"));
        launcher = Files.copy(Project.HOME.resolve("trophic"), home.resolve("trophic"), COPY_ATTRIBUTES);
        install("mvn", BUILD);
        install("java", "printf '<%s>' \"$PWD\" \"$@\"; exit 2");
    }

    @Test
    void buildsOnFirstUseAndAfterAChangeOnly() throws Exception {
        launch("check");
        launch("check");
        assertThat(builds()).isOne();

        Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
        launch("check");
        assertThat(builds()).isEqualTo(2);

        Files.delete(source);
        launch("check");
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void buildsOnceForCommandsThatStartTogether() throws Exception {
        install("mvn", "sleep 0.5 && " + BUILD);

        Process first = start("check");
        Process second = start("check");

        assertThat(outputOf(first)).endsWith("<check>");
        assertThat(outputOf(second)).endsWith("<check>");
        assertThat(builds()).isOne();
    }

    @Test
    void runsNothingStaleAfterAFailedBuild() throws Exception {
        install("mvn", BUILD + " && false");

        Process failed = launch("check");

        assertThat(failed.exitValue()).isOne();
        assertThat(outputOf(failed)).contains("the build failed").doesNotContain("<check>");
        assertThat(outputOf(launch("check"))).contains("the build failed");
    }

    @Test
    void keepsTheWorkingDirectoryTheArgumentsAndTheExitStatusThroughALink() throws Exception {
        launcher = Files.createSymbolicLink(folder.resolve("bin/trophic"), Path.of("../my clone/trophic"));

        Process run = launch("run", "a $lake *.yaml");

        assertThat(run.exitValue()).isEqualTo(2);
        assertThat(outputOf(run))
                .contains("<" + folder.toRealPath() + ">")
                .endsWith("my clone/cli/target/trophic-cli.jar><run><a $lake *.yaml>");
    }

    @Test
    void keepsTheDataOfASourceTreeBesideTheLauncher() throws Exception {
        assertThat(outputOf(launch("up"))).contains("<-Dtrophic.defaultData=" + home.toRealPath() + "/.trophic>");
    }

    @ParameterizedTest
    @CsvSource({
        "linux-gnu, '', /home/eve/.local/share",
        "linux-gnu, relative, /home/eve/.local/share",
        "linux-gnu, /my data, /my data",
        "darwin24, '', /home/eve/Library/Application Support"
    })
    void keepsTheDataOfThePackageInTheUsersFolderAndNeverBuilds(String system, String xdg, String data)
            throws Exception {
        Files.createDirectory(home.resolve("libexec"));
        launcher =
                Files.move(launcher, Files.createDirectory(home.resolve("bin")).resolve("trophic"));
        environment = Map.of("OSTYPE", system, "XDG_DATA_HOME", xdg, "HOME", "/home/eve");

        assertThat(outputOf(launch("up")))
                .contains("<-Dtrophic.defaultData=" + data + "/trophic>")
                .endsWith("libexec/trophic-local.jar>");
        assertThat(home.resolve("builds")).doesNotExist();
    }

    private void install(String name, String script) throws IOException {
        Path tool = Files.createDirectories(folder.resolve("bin")).resolve(name);
        assertThat(Files.writeString(tool, "#!/bin/sh\n" + script + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private Process launch(String... arguments) throws IOException, InterruptedException {
        Process process = start(arguments);
        process.waitFor();
        return process;
    }

    private Process start(String... arguments) throws IOException {
        var builder = new ProcessBuilder(Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(environment);
        builder.environment().put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        return builder.start();
    }

    private int builds() throws IOException {
        return Files.readAllLines(home.resolve("builds")).size();
    }

    private static String outputOf(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }
}
