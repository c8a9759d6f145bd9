package org.trophic.system.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** One run of {@code ./trophic}, from a working directory of its own. */
public final class Launch implements AutoCloseable {
    /** The exit status after Ctrl-C. */
    public static final int INTERRUPTED = 130;

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    /** A shell makes its background jobs ignore SIGINT, and the tests may be one. */
    private static final List<String> HEEDING_INTERRUPTS =
            List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec {$ARGV[0]} @ARGV");

    private final Path folder = Project.newFolder("launch");
    private final Process process;

    public Launch(Object... arguments) throws IOException {
        this(ofSourceTree(Map.of()), arguments);
    }

    public static Launch with(Map<String, String> environment, Object... arguments) throws IOException {
        return new Launch(ofSourceTree(environment), arguments);
    }

    /** Of another launcher, whose command, environment and input the builder gives. */
    public static Launch of(ProcessBuilder launcher, Object... arguments) throws IOException {
        return new Launch(launcher, arguments);
    }

    private static ProcessBuilder ofSourceTree(Map<String, String> environment) {
        var builder = new ProcessBuilder(Project.HOME.resolve("trophic").toString());
        builder.environment().put("TROPHIC_NO_BUILD", "true");
        builder.environment().put("TROPHIC_JAVA_OPTS", Project.JAVA_OPTIONS);
        builder.environment().putAll(environment);
        return builder;
    }

    private Launch(ProcessBuilder launcher, Object[] arguments) throws IOException {
        var command = new ArrayList<>(HEEDING_INTERRUPTS);
        command.addAll(launcher.command());
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        process = launcher.command(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile())
                .start();
    }

    public Path workingDirectory() {
        return folder;
    }

    public String out() throws IOException {
        return Files.readString(folder.resolve("stdout"));
    }

    public String err() throws IOException {
        return Files.readString(folder.resolve("stderr"));
    }

    public List<ProcessHandle> descendants() {
        return process.descendants().toList();
    }

    public String awaitFirstLine() throws IOException {
        Path out = folder.resolve("stdout");
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || Files.readString(out).contains("\n"));
        List<String> lines = Files.readAllLines(out);
        assertThat(lines).as(err()).isNotEmpty();
        return lines.get(0);
    }

    /** Returns the exit status. */
    public int awaitExit() throws IOException, InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as(err())
                .isTrue();
        return process.exitValue();
    }

    /** Does what Ctrl-C does. */
    public void interrupt() {
        assertThat(Host.signal("INT", process.pid())).isZero();
    }

    @Override
    public void close() {
        List<ProcessHandle> children = descendants();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
