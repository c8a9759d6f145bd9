package org.trophic.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophic.engine.Results;

class PulseTest {
    @Test
    void followsTheLogisticCurve() {
        JsonNode result = Results.one(
                "model: {kind: food-chain, levels: 1, ea: 1, ma: 1}\npulse: {species: 1, factor: 1e-9, duration: 40, points: 41}");
        for (int t = 0; t <= 40; t++) {
            assertThat(Results.number(result, "/pulse/relative_biomass/" + t + "/0"))
                    .isCloseTo(1 / (1 + (1e9 - 1) * Math.exp(-t)), within(1e-7));
        }
    }

    @Test
    void aRemovedPopulationReturnsOnlyByImmigration() {
        List<JsonNode> results = Results.of(
                "model: {kind: food-chain, levels: 2, ea: 1, ma: 1}\nlandscape: {patches: 2}\ndispersal: {rate: [0, $d]}\npulse: {species: 2, patch: 1, factor: 0, duration: 200, points: 3}\nsweep: {d: [0, 1e-3, 1e6]}");
        assertThat(Results.vector(results.get(0), "/pulse/relative_biomass/2"))
                .containsExactly(new double[] {2, 0, 1, 1}, within(1e-8));
        for (JsonNode linked : results.subList(1, 3)) {
            assertThat(Results.vector(linked, "/pulse/relative_biomass/2"))
                    .containsExactly(new double[] {1, 1, 1, 1}, within(1e-8));
        }
    }
}
