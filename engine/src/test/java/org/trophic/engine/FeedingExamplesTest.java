package org.trophic.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.engine.Results.number;
import static org.trophic.engine.Results.one;
import static org.trophic.engine.Results.status;
import static org.trophic.engine.Results.vector;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.study.Study;

class FeedingExamplesTest {
    @Test
    void enrichmentFirstLetsTheGrazerInAndThenMakesItCycle() {
        for (JsonNode result : Example.named("feeding-enrichment").results()) {
            double capacity = number(result, "/params/K");
            assertThat(status(result)).isEqualTo(capacity < 3 ? "ok" : "unstable");
            assertThat(vector(result, "/biomass"))
                    .containsExactly(
                            new double[] {Math.min(capacity, 1), Math.max(0, 2 * (capacity - 1))}, within(1e-14));
        }
    }

    /** The grazer needs R = m / (g − m h) of the algae. It invades at K = R, and cycles from K = 2R + 1/h on. */
    @ParameterizedTest
    @CsvSource({"1, 0.5, 1", "0.4, 0.1, 2.5", "3, 2, 0.2"})
    void bothThresholdsOfEnrichmentLieAtTheirClosedForms(double gain, double mortality, double handling) {
        double need = mortality / (gain - mortality * handling);
        double hopf = 2 * need + 1 / handling;
        String study = "model: {kind: food-web, interactions: [[-1, -1], [" + gain + ", 0]], growth: [%s, " + -mortality
                + "]}\n" + "feeding: {handling: " + handling + "}";
        assertThat(DoubleStream.of(need * (1 - 1e-9), need * (1 + 1e-9), hopf * (1 - 1e-9), hopf * (1 + 1e-9))
                        .mapToObj(capacity -> status(one(study.formatted(capacity)))))
                .containsExactly("infeasible", "ok", "ok", "unstable");
    }

    @Test
    void sigmoidFeedingAndLargePredatorsRaisePersistence() {
        Example webs = Example.named("feeding-persistence");
        assertThat(webs.where("hill", 1).ok().results()).hasSizeLessThan(24);
        assertThat(persistence(webs.where("hill", 1))).isBetween(0.5, 0.7);
        for (double hill : new double[] {1.2, 2}) {
            assertThat(persistence(webs.where("hill", hill).where("mass_ratio", 10)))
                    .isGreaterThan(0.1 + persistence(webs.where("hill", 1).where("mass_ratio", 10)))
                    .isGreaterThan(0.1 + persistence(webs.where("hill", hill).where("mass_ratio", 0.1)));
        }
    }

    private static double persistence(Example webs) {
        return Arrays.stream(webs.values("/persistence/species"))
                .filter(Double::isFinite)
                .average()
                .orElseThrow();
    }

    @Test
    void persistenceIsPooledOverCyclingReplicatesToo() {
        Study study = Results.study("""
                model: {kind: food-web, interactions: [[-1, -1], [1, 0]], growth: [4, -0.5]}
                feeding: {handling: 1}
                replicates: 2
                outputs: [persistence, resilience]
                """);
        List<String[]> table = new String(
                        Results.bytes(study, ResultFormat.CSV, new Layout(true, false, List.of()), 1), UTF_8)
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        List<String> header = List.of(table.get(0));
        assertThat(table.get(1)[header.indexOf("persistence_species_n")]).isEqualTo("2");
        assertThat(table.get(1)[header.indexOf("resilience_n")]).isEqualTo("0");
    }

    @Test
    void inTheLakeThePikeVariesMostAndTheRoachMattersMost() {
        JsonNode lake = Example.named("feeding-lake").results().get(0);
        assertThat(largest(lake, "/cv/species")).isEqualTo("Pike");
        assertThat(largest(lake, "/keystoneness/relative")).isEqualTo("Roach");
        assertThat(number(lake, "/biomass/0")).isCloseTo(2e-10 * 4e9, within(1e-15));
        double eaten = Arrays.stream(Results.matrix(lake, "/fluxes"))
                .mapToDouble(row -> row[11])
                .sum();
        assertThat(0.906 * eaten - number(lake, "/fluxes/11/11"))
                .isCloseTo(0.71 * Math.pow(1200, -0.25) * 0.03, within(1e-16));
    }

    private static String largest(JsonNode result, String pointer) {
        double[] values = vector(result, pointer);
        int species = IntStream.range(0, values.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> values[i]))
                .orElseThrow();
        return result.get("species").get(species).asText();
    }
}
