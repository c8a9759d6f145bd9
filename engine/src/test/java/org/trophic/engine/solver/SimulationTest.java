package org.trophic.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.Results;
import org.trophic.engine.export.ResultFormat;

class SimulationTest {
    private static final String STUDY = """
            model: {kind: food-chain, levels: 2, ea: 1, ma: 1}
            landscape: {patches: 2, gamma: [2, 1], omega: [2, 1]}
            dispersal: {rate: [0, $d], dependence: {prey: 1}}
            noise: [{species: 1, patch: all, correlation: -0.4}, {species: 2, patch: 1}]
            simulation: {%s}
            sweep: {d: [0.3, 1e4]}
            outputs: [covariance, correlation, simulation]
            """;

    @Test
    void agreesWithTheLinearTheoryWithinItsStandardErrors() {
        List<JsonNode> results = Results.of(STUDY.formatted("runs: 30, duration: 200"));
        assertThat(results.get(0).has("message")).isFalse();
        assertThat(results.get(1).get("message").asText()).contains("drift-implicit");
        for (JsonNode result : results) {
            for (int p = 0; p < 4; p++) {
                for (int q = 0; q <= p; q++) {
                    String entry = "/" + p + "/" + q;
                    for (String output : List.of("covariance", "correlation")) {
                        assertThat(Results.number(result, "/simulation/" + output + entry))
                                .isCloseTo(
                                        Results.number(result, "/" + output + entry),
                                        within(1e-18
                                                + 4 * Results.number(result, "/simulation/" + output + "_se" + entry)));
                    }
                    assertThat(Results.number(result, "/simulation/correlation_se" + entry))
                            .isLessThan(0.05);
                }
            }
        }
    }

    @Test
    void dependsOnTheSeedAndOnNothingElse() {
        String study = STUDY.formatted("runs: 2, duration: 50").replace("1e4", "3");
        String text = Results.text(Results.study(study), ResultFormat.JSONL, 1);
        assertThat(Results.text(Results.study(study), ResultFormat.JSONL, 2))
                .isEqualTo(text)
                .doesNotContain("failed");
        JsonNode second = Results.parse(text).get(1).get("simulation");
        assertThat(Results.one(study.replace("0.3, ", "")).get("simulation")).isEqualTo(second);
        assertThat(Results.of(study + "seed: 2").get(1).get("simulation")).isNotEqualTo(second);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "duration: 1|needs a duration of at least",
                "step: 0.5|needs a step of about",
                "duration: 1e9|the limit on runs"
            })
    void saysWhatItNeedsRatherThanReturnNoise(String settings, String message) {
        JsonNode result = Results.of(STUDY.formatted(settings)).get(1);
        assertThat(result.get("message").asText()).startsWith("no simulation: ").contains(message);
        assertThat(Results.number(result, "/simulation/correlation/0/1")).isNaN();
        assertThat(Results.number(result, "/correlation/0/1")).isFinite();
    }
}
