package org.trophic.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.engine.Results.assertAlike;
import static org.trophic.engine.Results.matrix;
import static org.trophic.engine.Results.number;
import static org.trophic.engine.Results.numbers;
import static org.trophic.engine.Results.vector;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Results;

/** Noise that is correlated in space and time, and its spectrum. */
class WeatherTest {
    private static final String ONE = "model: {kind: food-web, interactions: [[-1]], growth: 2}\n";

    /** Two hubs that are each linked to the same three patches: no map has such distances. */
    private static final String NO_MAP =
            "landscape: {patches: 5, links: [[1, 3], [1, 4], [1, 5], [2, 3], [2, 4], [2, 5]]}\n";

    @ParameterizedTest
    @ValueSource(doubles = {1e-14, 0.3, 1e14})
    void oneLogisticPopulationFollowsTheClosedForm(double timescale) {
        List<JsonNode> results = Results.of(ONE + """
                noise: [{species: 1, z: 0, timescale: %s, hold: $hold}]
                spectrum: {frequencies: [0, 0.25]}
                sweep: {hold: [intensity, variance]}
                outputs: [covariance, spectrum]""".formatted(timescale));
        double omega = Math.PI / 2;

        for (int held = 0; held < 2; held++) {
            double intensity = 1e-6 * (held == 0 ? 1 : 2 * timescale);
            assertAlike(
                    numbers(results.get(held), "/covariance"),
                    new double[] {intensity / (4 * (1 + 2 * timescale))},
                    1e-14);
            double[] power = {intensity / 2, 2 * intensity / (4 + omega * omega) / (1 + Math.pow(omega * timescale, 2))
            };
            assertAlike(numbers(results.get(held), "/spectrum/power"), power, 1e-14);
            assertAlike(numbers(results.get(held), "/spectrum/total"), power, 1e-14);
        }
    }

    @Test
    void withoutDispersalSynchronyIsThatOfTheWeather() {
        JsonNode result = Results.one(ONE + """
                landscape: {patches: [{name: Equator, lat: 0, lon: 179.5}, {name: East, lat: 0, lon: -179.5}, {name: North, lat: 2, lon: 179.5}]}
                noise: [{species: 1, patch: all, correlation: {scale: 100}, timescale: 3}]
                pair_synchrony: {pairs: [[Equator, East], [north, 1]]}""");
        double degree = 6371.0088 * Math.PI / 180;

        assertAlike(
                numbers(result, "/pair_synchrony"),
                new double[] {Math.exp(-degree / 100), Math.exp(-2 * degree / 100)},
                1e-13);
        assertThat(result.get("pairs").toString()).isEqualTo("[\"Equator – East\",\"North – Equator\"]");
    }

    @Test
    void aSmallPatchHasMoreDemographicNoiseButTheSameWeather() {
        List<JsonNode> results = Results.of(
                ONE
                        + "landscape: {patches: 2, area: [1, 100]}\nnoise: [{species: 1, patch: all, z: $z}]\nsweep: {z: [0.5, 1]}\noutputs: [cv]");

        assertThat(number(results.get(0), "/cv/population/0") / number(results.get(0), "/cv/population/1"))
                .isCloseTo(10, within(1e-13));
        assertThat(number(results.get(1), "/cv/population/0") / number(results.get(1), "/cv/population/1"))
                .isCloseTo(1, within(1e-14));
    }

    /** Each step downstream multiplies the power by d² / (ω² + λ²), which a Schur form alone would lose after a few. */
    @Test
    void powerFarFromTheNoiseKeepsItsDigitsUntilItUnderflows() {
        JsonNode result = Results.one(ONE + """
                landscape: {patches: 70, topology: ring, directed: true}
                dispersal: {rate: 1}
                noise: [{species: 1, patch: 1, z: 0}]
                spectrum: {frequencies: [3, 1000]}
                outputs: [spectrum]""");
        double[][] power = matrix(result, "/spectrum/power");
        double divisor = 9 + Math.pow(6 * Math.PI, 2);

        assertAlike(
                power[0],
                IntStream.rangeClosed(1, 70)
                        .mapToDouble(steps -> 2e-6 * Math.pow(divisor, -steps))
                        .toArray(),
                1e-12);
        assertThat(power[1][30]).isPositive();
        assertThat(power[1][69]).isZero();
        assertThat(number(result, "/spectrum/synchrony/1/0")).isNaN();
        assertThat(result.get("message").asText()).contains("too little noise reaches");
    }

    @Test
    void opposedWeatherCancelsExactlyInTheMiddleAndInTheTotal() {
        JsonNode result = Results.one("""
                model: {kind: food-chain, levels: 2, ea: 2, ma: 1}
                landscape: {patches: 3, topology: line}
                dispersal: {rate: 0.3}
                noise: [{species: 1, patch: [1, 3], correlation: -1, timescale: 2}]
                spectrum: {frequencies: [0.1]}
                outputs: [spectrum, cv]""");
        double[] power = vector(result, "/spectrum/power/0");

        assertThat(power[0]).isPositive().isEqualTo(power[4]);
        assertThat(new double[] {power[2], power[3], number(result, "/spectrum/total/0"), number(result, "/cv/total")})
                .containsOnly(0);
    }

    @Test
    void theChosenFrequenciesSpanTheRatesOfTheModesAndOfTheNoise() {
        double[] frequencies = vector(
                Results.one(ONE + "noise: [{species: 1, timescale: 1e4}]\noutputs: [spectrum]"), "/spectrum/frequency");

        assertThat(frequencies).hasSize(101).isSorted().startsWith(1e-6).endsWith(10);
    }

    @Test
    void theExtinctHaveNoPowerAndSilenceIsNoError() {
        List<JsonNode> results = Results.of("""
                model: {kind: food-chain, levels: 2, ea: 0.1, ma: 1, r: 1}
                extinctions: allow
                noise: [{species: $hit, timescale: 1}]
                spectrum: {frequencies: [0]}
                sweep: {hit: [1, 2]}
                outputs: [spectrum]""");

        assertAlike(numbers(results.get(0), "/spectrum/power"), new double[] {2e-6, Double.NaN}, 1e-14);
        assertAlike(numbers(results.get(1), "/spectrum/power"), new double[] {0, Double.NaN}, 0);
        assertThat(number(results.get(1), "/spectrum/total/0")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0.05", "5, 0.05", "5, 0.002"})
    void theSimulationAgreesUnderColouredAndCorrelatedNoise(double timescale, double step) {
        JsonNode result =
                Results.one("""
                model: {kind: food-chain, levels: 2, ea: 2, ma: 1}
                landscape: {patches: [{x: 0, y: 0, area: 2}, {x: 1, y: 0, area: 1}, {x: 0, y: 3, area: 0.5}]}
                dispersal: {rate: [0.1, %s], kernel: {scale: 2}}
                noise:
                  - {species: all, patch: all, z: 1, correlation: {scale: 2, species: -0.5}, timescale: %s}
                  - {species: 2, patch: 3, sigma: 2e-4}
                simulation: {runs: 30, step: %s, duration: %s}
                outputs: [covariance, simulation]""".formatted(step < 0.01 ? 0.2 : 100, timescale, step, step < 0.01 ? 150 : 1000));
        double[] exact = numbers(result, "/covariance");
        double[] simulated = numbers(result, "/simulation/covariance");
        double[] errors = numbers(result, "/simulation/covariance_se");

        IntStream.range(0, exact.length)
                .forEach(i -> assertThat(simulated[i]).isCloseTo(exact[i], within(4 * errors[i])));
        assertThat(errors[0]).isLessThan(0.1 * exact[0]);
    }

    @Test
    void aCorrelationThatNoNoiseCanHaveIsRefusedAtTheScaleThatMakesIt() {
        String study =
                ONE + NO_MAP + "noise: [{species: 1, patch: all, correlation: {scale: $s}}]\nsweep: {s: [0.5, 1, %s]}";

        assertThat(Results.of(study.formatted(2)))
                .allMatch(result -> Results.status(result).equals("ok"));
        assertThatThrownBy(() -> Results.study(study.formatted(10)))
                .hasMessageContainingAll("noise[1].correlation.scale", "the scale 10", "not positive semidefinite");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "noise: [{species: all, patch: all, correlation: {scale: 1, species: -0.6}}]| noise[1].correlation.species: 3 species cannot all have",
                "noise: [{species: 1, patch: 1, hold: variance}]| noise[1].hold: white noise has no variance",
                "noise: [{species: 1, patch: 1, timescale: -1}]| noise[1].timescale: expected a number that is not negative",
                "noise: [{species: 1, patch: Mil}]| noise[1].patch: there is no patch 'Mil'",
                "spectrum: {frequencies: [1, -1]}| spectrum.frequencies[2]: expected a frequency",
                "spectrum: {frequencies: []}| spectrum.frequencies: expected from 1 to",
                "pair_synchrony: {pairs: [[Mill, Mill]]}| pair_synchrony.pairs[1]: a pair has two different patches",
                "distance_synchrony: {bins: [0, 2, 1]}| distance_synchrony.bins: the edges of the bins must be two or more, and ascend",
            })
    void badKeysAreRefusedWhereTheyStand(String keys, String message) {
        assertThatThrownBy(() -> Results.study(
                        "model: {kind: food-chain, levels: 3, ea: 1, ma: 1}\nlandscape: {patches: [Mill, Heath]}\n"
                                + keys))
                .hasMessageContaining(message);
    }
}
