package org.trophic.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PidFilesTest {
    @Test
    void endsAnOrphanButNotAProcessThatReusesAnId(@TempDir Path folder) throws Exception {
        try (var data = DataFolder.open(folder)) {
            Process orphan = waitingWith("-D" + data.marker());
            Process stranger = waitingWith("-D" + data.marker() + "-other");
            try {
                var pids = new PidFiles(data);
                pids.write("gateway", orphan.pid());
                pids.write("kafka", stranger.pid());
                Files.writeString(folder.resolve("pids/postgres.pid"), "");

                pids.endOrphans();

                assertThat(orphan.waitFor(30, TimeUnit.SECONDS)).isTrue();
                assertThat(stranger.isAlive()).isTrue();
                assertThat(folder.resolve("pids")).isEmptyDirectory();
            } finally {
                orphan.destroyForcibly();
                stranger.destroyForcibly();
            }
        }
    }

    private static Process waitingWith(String argument) throws IOException {
        return new ProcessBuilder("sh", "-c", "read line", argument).start();
    }
}
