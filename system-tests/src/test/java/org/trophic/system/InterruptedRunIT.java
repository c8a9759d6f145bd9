package org.trophic.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.system.harness.Launch;
import org.trophic.system.harness.Studies;

class InterruptedRunIT {
    @Test
    void leavesEarlierResultsAndNoPartialFile(@TempDir Path folder) throws Exception {
        Path study = Files.writeString(folder.resolve("long.yaml"), Studies.chains(1_000_000));
        Path out = Files.writeString(folder.resolve("out.csv"), "earlier results");

        try (var run = new Launch("run", study, "--out", out, "--threads", 1)) {
            await().atMost(Duration.ofMinutes(1)).until(() -> draftHasRows(folder));
            run.interrupt();
            assertThat(run.awaitExit()).as(run.err()).isEqualTo(Launch.INTERRUPTED);
        }

        assertThat(out).hasContent("earlier results");
        assertThat(folder.toFile().list()).containsOnly("long.yaml", "out.csv");
    }

    private static boolean draftHasRows(Path folder) {
        return Arrays.stream(folder.toFile().listFiles())
                .anyMatch(file -> file.getName().endsWith(".part") && file.length() > 0);
    }
}
