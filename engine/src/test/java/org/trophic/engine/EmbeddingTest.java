package org.trophic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophic.engine.batch.Status;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ScenarioResult;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

/** The way to embed the engine that docs/embedding.md shows. */
class EmbeddingTest {
    private static final Study STUDY = Study.read(StudySource.of("chain.yaml", """
   model: {kind: food-chain, levels: 2, ea: 1, ma: 1, r: $r}
   landscape: {patches: $patches}
   noise: {species: all, patch: all}
   sweep: {patches: [1, 2], r: [0, 2]}
   outputs: [biomass, cv]
   """));

    @Test
    void everyColumnOfTheCsvCanBeReadByName() {
        List<String[]> csv = Results.text(STUDY, ResultFormat.CSV, 1)
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        List<ScenarioResult> results = new ArrayList<>();
        Engine.forEachResult(STUDY, results::add);
        assertThat(results).extracting(ScenarioResult::scenario).containsExactly(1L, 2L, 3L, 4L);
        for (ScenarioResult result : results) {
            String[] row = csv.get((int) result.scenario());
            for (int column = 1; !csv.get(0)[column].equals("message"); column++) {
                if (!csv.get(0)[column].equals("status")) {
                    assertThat((Object) result.number(csv.get(0)[column]))
                            .isEqualTo(row[column].isEmpty() ? Double.NaN : Double.parseDouble(row[column]));
                }
            }
        }
    }

    @Test
    void oneScenarioRunsAlone() {
        assertThat(Engine.result(STUDY, 3).number("biomass_s2_p2")).isEqualTo(0.5);
        assertThat(Engine.result(STUDY, 2).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(Engine.result(STUDY, 2).message()).contains("species 2 dies out");
        assertThatThrownBy(() -> Engine.result(STUDY, 0)).hasMessageContaining("from 1 to 4");
    }

    @Test
    void anUnknownNameGetsASuggestion() {
        assertThatThrownBy(() -> Engine.result(STUDY, 1).number("cv_totl"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageEndingWith("Did you mean 'cv_total'?");
    }
}
