package org.trophic.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophic.engine.Results;

class NicheWebTest {
    private static final String WEB =
            "model: {kind: niche-web, species: 8, connectance: 0.2}\nlandscape: {patches: 2}\noutputs: [biomass, jacobian]\n";

    @Test
    void treatmentsShareTheirWebsAndReplicatesDoNot() {
        List<JsonNode> results =
                Results.of(WEB + "dispersal: {rate: 0, reach: $reach}\nsweep: {reach: [1, 2]}\nreplicates: 2");
        assertThat(results.get(0).get("jacobian"))
                .isEqualTo(results.get(2).get("jacobian"))
                .isNotEqualTo(results.get(1).get("jacobian"))
                .isNotEqualTo(Results.one(WEB + "seed: 2").get("jacobian"));
    }

    @Test
    void everyLonePatchIsFeasibleAndGainsEqualLosses() {
        for (JsonNode result : Results.of(WEB + "replicates: 20")) {
            double[] biomass = Results.vector(result, "/biomass");
            double[][] jacobian = Results.matrix(result, "/jacobian");
            for (int p = 0; p < biomass.length; p++) {
                assertThat(biomass[p]).isPositive();
                for (int q = 0; q < p; q++) {
                    assertThat(jacobian[p][q] / biomass[p]).isCloseTo(-jacobian[q][p] / biomass[q], within(1e-14));
                }
            }
        }
    }

    @Test
    void givesUpWithAMessage() {
        JsonNode result = Results.one(WEB.replace("0.2", "1e-9"));
        assertThat(Results.status(result)).isEqualTo("failed");
        assertThat(result.get("message").asText()).contains("none of 100000 niche webs");
    }
}
