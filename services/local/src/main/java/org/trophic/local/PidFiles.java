package org.trophic.local;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** The files {@code pids/PART.pid}, which outlive a platform that was killed. */
final class PidFiles {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Path folder;
    private final String marker;

    PidFiles(DataFolder data) {
        this.folder = data.privateFolder("pids");
        this.marker = data.marker();
    }

    void write(String part, long pid) throws IOException {
        Files.writeString(folder.resolve(part + ".pid"), pid + "\n");
    }

    void delete(String part) {
        try {
            Files.deleteIfExists(folder.resolve(part + ".pid"));
        } catch (IOException e) {
            // Harmless: the next start finds that the process is gone.
        }
    }

    /** Kills what an earlier platform on this folder left running. Every part is built to survive that. */
    void endOrphans() {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.pid")) {
            for (Path file : files) {
                process(file).filter(this::isOurs).ifPresent(this::end);
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new PlatformException("cannot read the process ids in " + folder, e);
        }
    }

    private static Optional<ProcessHandle> process(Path file) throws IOException {
        String pid = Files.readString(file).strip();
        return pid.matches("\\d{1,10}") ? ProcessHandle.of(Long.parseLong(pid)) : Optional.empty();
    }

    private boolean isOurs(ProcessHandle process) {
        return process.info().arguments().stream()
                .flatMap(Arrays::stream)
                .anyMatch(argument -> argument.equals(marker) || argument.equals("-D" + marker));
    }

    private void end(ProcessHandle orphan) {
        Processes.kill(orphan);
        if (!Processes.await(() -> !isOurs(orphan), PATIENCE)) {
            throw new PlatformException("process " + orphan.pid() + " of an earlier `trophic up` will not end");
        }
    }
}
