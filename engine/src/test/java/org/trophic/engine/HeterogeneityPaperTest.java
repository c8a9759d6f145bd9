package org.trophic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The findings of Quévreux, Haegeman and Loreau (2022). */
class HeterogeneityPaperTest {
    private static Example perturbed(String name, int patch) {
        return Example.named("heterogeneity-" + name).where("gamma", 3).where("perturbed", patch);
    }

    @Test
    void thePerturbedPatchDecidesPreySynchrony() {
        assertThat(perturbed("synchrony", 1).synchrony(1)).isCloseTo(0.13, within(0.005));
        assertThat(perturbed("synchrony", 2).synchrony(1)).isCloseTo(-0.86, within(0.005));
    }

    @Test
    void theSameHoldsForMobilePreyAndForThreeLevels() {
        for (String name : List.of("mobile-prey", "three-levels")) {
            assertThat(perturbed(name, 1).synchrony(2)).isPositive();
            assertThat(perturbed(name, 2).synchrony(2)).isLessThan(-0.5);
        }
    }

    @Test
    void speciesVariabilityFollowsThePapersEquation() {
        assertThat(perturbed("stability", 1).value("/cv/species/1")).isCloseTo(3.86e-4, within(5e-7));
    }

    /** The closed forms hold for an infinite dispersal rate, from which 1e6 differs by some 1e-5. */
    @Test
    void biomassesAndCoexistenceFollowTheClosedForms() {
        for (JsonNode result : Example.named("heterogeneity-coexistence").results()) {
            double lambda = Results.number(result, "/params/ma");
            double gamma = Results.number(result, "/params/gamma");
            double omega = Results.number(result, "/params/omega");
            double common = 2 + lambda * (gamma * gamma + 1);
            double fastPrey = (2 * omega + omega * lambda - gamma * lambda) / common;
            double slowPrey = (lambda * gamma * gamma - omega * lambda * gamma + 2) / common;
            double predator = (1 + omega * gamma) / common;
            double rarest = Math.min(fastPrey, slowPrey);
            if (rarest > 1e-4) {
                assertThat(Results.vector(result, "/biomass"))
                        .containsExactly(new double[] {fastPrey, predator, slowPrey, predator}, within(1e-4));
            } else if (rarest < -1e-4) {
                assertThat(Results.status(result)).isEqualTo("infeasible");
                assertThat(result.get("message").asText()).contains("species 1 in patch " + (fastPrey < 0 ? 1 : 2));
            }
        }
    }

    @Test
    void theFastPatchIsASourceOfPredators() {
        Example uneven = Example.named("heterogeneity-biomass").where("gamma", 3);
        assertThat(Arrays.stream(Results.vector(uneven.results().get(0), "/source_sink"))
                        .map(ratio -> Math.signum(ratio - 1)))
                .containsExactly(1.0, -1.0, -1.0, 1.0);
    }

    @Test
    void aPulseInTheFastPatchMovesThePredatorsMore() {
        String predator = "/pulse/relative_biomass/10/1";
        assertThat(perturbed("pulse", 1).value(predator) - 1)
                .isGreaterThan(5 * (perturbed("pulse", 2).value(predator) - 1));
    }

    @Test
    void theSlowPatchsPreyCarryTheSlowestMode() {
        Example uneven =
                Example.named("heterogeneity-resilience").where("ea", 1).where("gamma", 10);
        assertThat(Arrays.stream(uneven.values("/recovery_shares/2"))).allMatch(share -> share > 0.75);
    }

    @Test
    void unevenPatchesDampTheMoranEffect() {
        Example shared = Example.named("heterogeneity-moran-effect").where("rho", 1);
        assertThat(shared.where("gamma", 1).synchrony(1)).isCloseTo(1, within(1e-9));
        assertThat(shared.where("gamma", 10).synchrony(1)).isCloseTo(0, within(0.05));
    }
}
