package org.trophic.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {
    private final List<String> reports = new ArrayList<>();
    private DataFolder data;
    private Part part;
    private Supervisor supervisor;

    @BeforeEach
    void startPart(@TempDir Path folder) {
        data = DataFolder.open(folder);
        part = new Part(Programs.idle(), data);
        part.start();
        supervisor = new Supervisor(List.of(part), reports::add);
    }

    @AfterEach
    void cleanUp() {
        part.kill();
        data.close();
    }

    @Test
    void restartsOnlyWhatDied() {
        supervisor.restartDeadParts(0);
        assertThat(reports).isEmpty();

        dieAt(Duration.ZERO);
        assertThat(part.isAlive()).isTrue();
        assertThat(reports).singleElement().asString().startsWith("part ended");
    }

    @Test
    void givesUpOnAPartThatKeepsDying() {
        for (int death = 0; death < Supervisor.MAX_RESTARTS; death++) {
            dieAt(Duration.ofSeconds(death));
        }

        assertThatThrownBy(() -> dieAt(Duration.ofMinutes(1))).hasMessageContaining("ended again after 10 restarts");
    }

    @Test
    void onlySlowsDownAWorkerThatKeepsDying() {
        part.kill();
        Program idle = Programs.idle();
        part = new Part(
                new Program("solver-service", idle.command(), Map.of(), idle.stopSignal(), idle.isReady()), data);
        supervisor = new Supervisor(List.of(part), reports::add);
        for (int death = 0; death <= Supervisor.MAX_RESTARTS; death++) {
            dieAt(Duration.ofSeconds(death));
        }
        assertThat(part.isAlive()).isFalse();

        supervisor.restartDeadParts(Duration.ofMinutes(1).toNanos());
        assertThat(part.isAlive()).isTrue();
    }

    @Test
    void forgetsOldRestarts() {
        for (int death = 0; death <= Supervisor.MAX_RESTARTS; death++) {
            dieAt(Duration.ofMinutes(death));
        }

        assertThat(part.isAlive()).isTrue();
    }

    private void dieAt(Duration time) {
        part.kill();
        supervisor.restartDeadParts(time.toNanos());
    }
}
