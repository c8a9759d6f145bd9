package org.trophic.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.up.UpOptions;

/** One child process of the platform. It keeps its name, port and data when it is started again. */
public final class Part {
    static final String PASSWORD_VARIABLE = UpOptions.PASSWORD_VARIABLE;

    private static final Duration START_PATIENCE = Duration.ofMinutes(5);
    /** A gateway may have a long migration to run. One that cannot connect ends by itself. */
    private static final Duration GATEWAY_START_PATIENCE = Duration.ofHours(1);

    private static final Duration STOP_PATIENCE = Duration.ofSeconds(20);
    private static final long LOG_BYTES = 16 << 20;
    private static final int QUOTED_LOG_LINES = 5;

    private final Program program;
    private final Path log;
    private final PidFiles pids;
    private volatile @Nullable Process process;
    private volatile long logStart;
    private boolean retired;

    Part(Program program, DataFolder data) {
        this.program = program;
        this.log = data.log(program.name());
        this.pids = new PidFiles(data);
    }

    public String name() {
        return program.name();
    }

    public Path log() {
        return log;
    }

    public boolean isAlive() {
        Process current = process;
        return current != null && current.isAlive();
    }

    /** Starts the process unless it is running, and does not wait for it. */
    public synchronized void start() {
        if (retired || isAlive()) {
            return;
        }
        var builder = new ProcessBuilder(program.command())
                .directory(log.resolveSibling("..").normalize().toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.toFile()));
        builder.environment().remove(PASSWORD_VARIABLE);
        builder.environment().putAll(program.environment());
        try {
            if (log.toFile().length() > LOG_BYTES) {
                Files.move(log, log.resolveSibling(name() + ".log.1"), REPLACE_EXISTING);
            }
            logStart = log.toFile().length();
            Process started = Processes.start(builder);
            process = started;
            pids.write(name(), started.pid());
        } catch (IOException e) {
            throw new PlatformException("cannot start " + name(), e);
        }
    }

    /** Returns when the part is serving, and throws {@link PlatformException} if it ends or takes too long. */
    public void awaitReady() {
        Process current = process;
        if (current == null) {
            throw new PlatformException(name() + " was not started");
        }
        Duration patience = name().startsWith(Service.GATEWAY.module()) ? GATEWAY_START_PATIENCE : START_PATIENCE;
        boolean settled =
                Processes.await(() -> !current.isAlive() || program.isReady().test(current.pid()), patience);
        if (!current.isAlive()) {
            throw failure("ended with status " + current.exitValue() + " while starting");
        }
        if (!settled) {
            throw failure("was not ready after " + patience.toMinutes() + " minutes");
        }
    }

    /** Ends the process at once, as {@code kill -9} does. */
    public synchronized void kill() {
        Process current = process;
        if (current != null && current.isAlive()) {
            Processes.kill(current.toHandle());
            current.onExit().join();
        }
        pids.delete(name());
    }

    /** Asks the process to end, waits for it, and kills it if it takes too long. */
    public synchronized void stop() {
        Process current = process;
        if (current != null) {
            Processes.signal(current, program.stopSignal());
            Processes.await(() -> !current.isAlive(), STOP_PATIENCE);
        }
        kill();
    }

    /** Stops the part for good, so that a restart which races with the shutdown cannot leave a process behind. */
    synchronized void retire() {
        retired = true;
        stop();
    }

    PlatformException failure(String what) {
        return new PlatformException(name() + " " + what + ". Its log is " + log + endOfLog());
    }

    private String endOfLog() {
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(Math.max(logStart, Files.size(log) - 65_536));
            List<String> lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                    .toList();
            List<String> last = lines.subList(Math.max(0, lines.size() - QUOTED_LOG_LINES), lines.size());
            return last.isEmpty() ? "" : ", which ends:\n  " + String.join("\n  ", last);
        } catch (IOException e) {
            return "";
        }
    }
}
