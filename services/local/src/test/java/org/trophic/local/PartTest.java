package org.trophic.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartTest {
    @TempDir
    Path folder;

    private DataFolder data;
    private Part part;

    @BeforeEach
    void openFolder() {
        data = DataFolder.open(folder);
    }

    @AfterEach
    void cleanUp() {
        part.kill();
        data.close();
    }

    @Test
    void startsAgainAfterAKill() {
        start(Programs.idle());
        part.kill();
        assertThat(part.isAlive()).isFalse();
        assertThat(folder.resolve("pids/part.pid")).doesNotExist();

        part.start();
        part.awaitReady();
        assertThat(part.isAlive()).isTrue();
        assertThat(folder.resolve("pids/part.pid")).exists();
    }

    @Test
    void letsAProcessFinishItsWorkWhenStopped() {
        start(Programs.shell("trap 'echo saved; exit' TERM; echo started; while :; do sleep 0.05; done", true));
        Processes.await(() -> part.log().toFile().length() > 0, Duration.ofSeconds(30));

        part.stop();

        assertThat(part.log()).hasContent("started\nsaved");
    }

    @Test
    void quotesTheLogOfAFailedStart() {
        start(Programs.shell("echo disk is full; exit 3", false));

        assertThatThrownBy(part::awaitReady)
                .hasMessageContainingAll("part ended with status 3", part.log().toString(), "disk is full");
    }

    @Test
    void staysDownOnceRetired() {
        start(Programs.idle());

        part.retire();
        part.start();

        assertThat(part.isAlive()).isFalse();
    }

    private void start(Program program) {
        part = new Part(program, data);
        part.start();
    }
}
