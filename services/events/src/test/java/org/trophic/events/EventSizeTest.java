package org.trophic.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

class EventSizeTest {
    @Test
    void countsOnlyTheRowsOfATableThatABatchCarries() {
        assertThat(EventSize.ofBatch(withTable("a,1\n".repeat(400_000))))
                .isEqualTo(EventSize.ofBatch(withTable("a,1\n".repeat(100_000))));
        assertThat(EventSize.ofBatch(withTable("a".repeat(5_000_000) + ",1"))).isGreaterThan(5_000_000);
    }

    private static Study withTable(String rows) {
        return Study.read(new StudySource(
                "study.yaml",
                "model: {kind: food-chain, levels: 2, ea: $ea, ma: 1}\noutputs: [biomass]".getBytes(UTF_8),
                Map.of("params:t.csv", ("site,ea\n" + rows).getBytes(UTF_8))));
    }
}
