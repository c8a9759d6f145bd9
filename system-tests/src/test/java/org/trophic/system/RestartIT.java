package org.trophic.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.engine.export.ResultFormat;
import org.trophic.local.Service;
import org.trophic.system.harness.Restartable;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.Studies;
import org.trophic.system.harness.TestPlatform;

@ExtendWith(SharedPlatform.class)
class RestartIT {
    @Test
    void anAcceptedSweepOutlivesTheBrokerTheDatabaseAndAWorker(TestPlatform platform) throws Exception {
        String study = Studies.chains(5);
        Restartable solver = platform.service(Service.SOLVER);
        solver.kill();
        String id = platform.api().submit(study).sweepId();
        platform.kafka().kill();
        platform.postgres().kill();

        List.of(platform.postgres(), platform.kafka(), solver).forEach(Restartable::start);

        assertThat(platform.api().awaitResults(id, "csv")).isEqualTo(Studies.resultsOfEngine(study, ResultFormat.CSV));
    }
}
