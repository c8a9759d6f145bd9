package org.trophic.engine.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.engine.Results.matrix;
import static org.trophic.engine.Results.one;
import static org.trophic.engine.Results.status;
import static org.trophic.engine.Results.vector;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.RandomStudies;
import org.trophic.engine.Results;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

/** The rates that follow from body masses. */
class AllometryTest {
    private static JsonNode withNodes(String study, String nodes) {
        return Results.of(Study.read(new StudySource(
                        "study.yaml", study.getBytes(UTF_8), Map.of("nodes.csv", nodes.getBytes(UTF_8)))))
                .get(0);
    }

    @Test
    void aChainsFluxesHaveTheirClosedForm() {
        double[][] fluxes = matrix(
                withNodes(
                        "model: {kind: food-web, links: [[A, B], [B, C]], nodes: nodes.csv, strength: metabolic}\noutputs: [fluxes]",
                        "node,M,N,metabolism,efficiency\nA,1,9,,\nB,16,0.25,,0.8\nC,2,0.5,0.1,\n"),
                "/fluxes");
        double toTop = 0.1 * 1 / 0.8;
        assertThat(fluxes[1]).containsExactly(new double[] {0, 0, toTop}, within(1e-15));
        assertThat(fluxes[0]).containsExactly(new double[] {0, (0.71 / 2 * 4 + toTop) / 0.545, 0}, within(1e-14));
    }

    @ParameterizedTest
    @MethodSource("org.trophic.engine.RandomStudies#seeds")
    void everyConsumerAssimilatesWhatItLosesHoweverFarTheMassesLieApart(long seed) {
        RandomStudies random = new RandomStudies(seed);
        List<Double> mass = random.logUniform(5, 1e-13, 1e5);
        List<Double> biomass = List.of(
                random.logUniform(1, 1e6), random.logUniform(1e-6, 1e6), random.logUniform(1e-6, 1), 1e-3, 1e-4);
        double[][] fluxes = matrix(
                one(
                        "model: {kind: food-web, links: [[A, B], [A, C], [B, C], [A, D], [C, D], [D, D], [D, E], [E, D], [C, E]],"
                                + " strength: metabolic, mass: %s, biomass: %s}\noutputs: [fluxes]"
                                        .formatted(mass, biomass)),
                "/fluxes");
        for (int i = 1; i < 5; i++) {
            int consumer = i;
            double gained = IntStream.range(0, 5)
                    .mapToDouble(j -> (j == 0 ? 0.545 : 0.906) * fluxes[j][consumer])
                    .sum();
            double lost = 0.71 * Math.pow(mass.get(i), -0.25) * biomass.get(i)
                    + Arrays.stream(fluxes[i]).sum();
            assertThat(gained / lost).isCloseTo(1, within(1e-13));
        }
    }

    @Test
    void aSweptBiomassCanBreakTheBudgetOfOneScenario() {
        List<JsonNode> results = Results.of(
                "model: {kind: food-web, links: [[A, B], [B, B]], strength: metabolic, mass: 1, biomass: [1, $b]}\nsweep: {b: [1, 9]}");
        assertThat(results.stream().map(Results::status)).containsExactly("ok", "infeasible");
        assertThat(results.get(1).get("message").asText()).startsWith("no energy budget feeds B");
    }

    /** A consumer needs the share 1/y of its fastest intake, whatever its mass. */
    @ParameterizedTest
    @CsvSource({"invertebrate, 8", "vert.ecto, 4", "Vertebrate, 4"})
    void aGrazerHoldsItsProducerWhereItJustCoversItsMetabolism(String category, double y) {
        JsonNode result = withNodes(
                "model: {kind: bioenergetic, links: [[A, B]], nodes: nodes.csv}",
                "node,M,category\nA,0.01,producer\nB,300," + category + "\n");
        assertThat(vector(result, "/biomass")[0]).isCloseTo(0.5 / Math.sqrt(y - 1), within(1e-15));
    }

    @Test
    void massesComeFromTheStudyElseTheTableElseTheRatio() {
        String study =
                "model: {kind: bioenergetic, links: [[A, B], [B, C], [A, C]]%s}\nextinctions: allow\noutputs: [jacobian]";
        double[] byRatio = vector(one(study.formatted(", mass_ratio: 4")), "/jacobian/2");
        assertThat(vector(withNodes(study.formatted(", nodes: nodes.csv"), "node,M\nA,3\nB,12\nC,24\n"), "/jacobian/2"))
                .containsExactly(byRatio, within(1e-14));
        assertThat(vector(
                        withNodes(study.formatted(", nodes: nodes.csv, mass: [1, 4, 8]"), "node,M\nA,1\nB,1\nC,1\n"),
                        "/jacobian/2"))
                .containsExactly(byRatio, within(1e-14));
    }

    @Test
    void treatmentsShareTheirNicheWebs() {
        List<JsonNode> results = Results.of("""
                model: {kind: bioenergetic, species: 8, connectance: 0.2, K: $K}
                extinctions: allow
                sweep: {K: [1, 1.000001]}
                replicates: 2
                outputs: [biomass]
                """);
        assertThat(status(results.get(0))).isEqualTo("ok");
        assertThat(vector(results.get(0), "/biomass"))
                .containsExactly(vector(results.get(2), "/biomass"), within(1e-4))
                .isNotEqualTo(vector(results.get(1), "/biomass"));
    }
}
