package org.trophic.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trophic.engine.export.ResultFormat;
import org.trophic.local.Platform;
import org.trophic.local.PlatformSettings;
import org.trophic.local.Service;
import org.trophic.system.harness.Api;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SlowTest;
import org.trophic.system.harness.Studies;

/** The backup of {@code trophic up} that docs/operations.md describes. */
class BackupIT {
    @SlowTest
    void aCopyOfTheStoppedDatabaseRestoresResultsAndFinishesASweepWhoseEventsAreGone() throws Exception {
        Path original = Project.newFolder("original");
        Path restored = Project.newFolder("restored");
        String archive = original.resolve("backup.tar").toString();
        String finishedStudy = Studies.chains(3);
        String unfinishedStudy = Studies.chains(5);
        String finished;
        String unfinished;
        try (Platform platform = platform(original)) {
            platform.start();
            var api = new Api(platform.address());
            finished = api.submit(finishedStudy).sweepId();
            api.awaitResults(finished, "csv");
            platform.replicas(Service.SOLVER).get(0).part().kill();
            unfinished = api.submit(unfinishedStudy).sweepId();
            var model = new Api(platform.replicas(Service.MODEL).get(0).address());
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> model.get("/q/metrics")
                            .body()
                            .contains("trophic_batches_total{outcome=\"ok\",stage=\"model\"} 2.0"));
        }

        tar("-cf", archive, "-C", original.toString(), "postgres/data", "postgres/password");
        tar("-xf", archive, "-C", restored.toString());

        try (Platform platform = platform(restored)) {
            platform.start();
            var api = new Api(platform.address());
            assertThat(api.awaitResults(finished, "csv"))
                    .isEqualTo(Studies.resultsOfEngine(finishedStudy, ResultFormat.CSV));
            assertThat(api.awaitResults(unfinished, "csv"))
                    .isEqualTo(Studies.resultsOfEngine(unfinishedStudy, ResultFormat.CSV));
        }
    }

    private static Platform platform(Path data) {
        return new Platform(new PlatformSettings(
                Project.HOME,
                data,
                "127.0.0.1",
                0,
                null,
                null,
                Map.of("TROPHIC_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")));
    }

    private static void tar(String... arguments) throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of("tar"));
        command.addAll(List.of(arguments));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    }
}
