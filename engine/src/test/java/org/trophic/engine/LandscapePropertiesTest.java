package org.trophic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trophic.engine.Results.assertAlike;
import static org.trophic.engine.Results.matrix;
import static org.trophic.engine.Results.number;
import static org.trophic.engine.Results.numbers;
import static org.trophic.engine.Results.vector;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold in any landscape and under noise of any colour. */
class LandscapePropertiesTest {
    static IntStream seeds() {
        return IntStream.rangeClosed(1, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void dispersalWithoutMortalityConservesTotalBiomass(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] areas = random.doubles(5, 0.1, 10).toArray();
        String landscape =
                "{patches: 5, area: %s, directed: %s, links: [[1, 2, %s, 2], [2, 3, 0.3, 1], [3, 1], [3, 4, 2], [5, 4, 0.7, 3]]}"
                        .formatted(Arrays.toString(areas), seed % 2 == 0, random.nextDouble(0.1, 2));
        String study = """
                model: {kind: food-web, interactions: [[-1]], growth: 1}
                landscape: %s
                dispersal: {rate: %s, upstream: 0.2, split: %s, kernel: {scale: 2}}
                outputs: [biomass]
                """.formatted(landscape, Math.pow(10, 0.7 * seed - 3), seed % 3 == 0);
        double[] biomass = vector(Results.one(study), "/biomass");

        // At rest, dispersal balances local growth in each patch. So if it conserves Σ A·B, the growth sums to 0
        // however fast it is.
        double growth = IntStream.range(0, 5)
                .mapToDouble(x -> areas[x] * biomass[x] * (1 - biomass[x]))
                .sum();
        double turnover =
                IntStream.range(0, 5).mapToDouble(x -> areas[x] * biomass[x]).sum();
        assertThat(growth).isCloseTo(0, within(1e-14 * turnover));
        assertThat(Arrays.stream(biomass).distinct()).hasSizeGreaterThan(1);
    }

    /** In the logarithm of the frequency the integrand is smooth and fades at both ends, so the trapezoidal rule is all but exact. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theSpectrumIntegratesToTheCovariance(int seed) {
        RandomLandscape landscape = new RandomLandscape(seed);
        int points = 20 * 20 + 1;
        JsonNode result = landscape.run("""
                spectrum: {frequencies: {from: 1e-11, to: 1e9, points: %d, scale: log}}
                outputs: [spectrum, covariance, cv.total, biomass]""".formatted(points));
        double[] frequencies = vector(result, "/spectrum/frequency");
        double[][] power = matrix(result, "/spectrum/power");
        double[] total = vector(result, "/spectrum/total");
        double[] biomass = vector(result, "/biomass");
        double step = Math.log(1e20) / (points - 1);

        for (int p = 0; p < biomass.length; p++) {
            int population = p;
            assertThat(IntStream.range(0, points)
                            .mapToDouble(k -> step * frequencies[k] * power[k][population])
                            .sum())
                    .isCloseTo(number(result, "/covariance/" + p + "/" + p), withinPercentage(1e-5));
        }
        double stock = stock(result, landscape);
        assertThat(Math.sqrt(IntStream.range(0, points)
                                .mapToDouble(k -> step * frequencies[k] * total[k])
                                .sum())
                        / stock)
                .isCloseTo(number(result, "/cv/total"), withinPercentage(1e-5));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aShortTimescaleGivesWhiteNoise(int seed) {
        RandomLandscape landscape = new RandomLandscape(seed);
        String outputs = "spectrum: {frequencies: [0, 0.1]}\noutputs: [cv, blame.total, spectrum.power]";
        JsonNode red = landscape.run(outputs);
        landscape.timescale = 1e-12;
        JsonNode brief = landscape.run(outputs);
        landscape.timescale = 0;
        JsonNode white = landscape.run(outputs);

        for (String output : List.of("/cv", "/blame", "/spectrum")) {
            assertAlike(numbers(brief, output), numbers(white, output), 1e-10);
        }
        assertThat(number(red, "/cv/total")).isLessThan(0.999 * number(white, "/cv/total"));
        assertAlike(numbers(red, "/spectrum/power/0"), numbers(white, "/spectrum/power/0"), 1e-12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void blameSumsToOneBySourceAndByPatch(int seed) {
        RandomLandscape landscape = new RandomLandscape(seed);
        JsonNode result = landscape.run("outputs: [blame]");

        for (String part : List.of("total", "total_by_patch")) {
            assertThat(Arrays.stream(vector(result, "/blame/" + part)).sum()).isCloseTo(1, within(1e-12));
        }
        for (String part : List.of("species", "species_by_patch")) {
            double[][] shares = matrix(result, "/blame/" + part);
            IntStream.range(0, landscape.species)
                    .forEach(i -> assertThat(Arrays.stream(shares)
                                    .mapToDouble(row -> row[i])
                                    .sum())
                            .isCloseTo(1, within(1e-12)));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void turningTheMapOrChangingItsUnitChangesNothing(int seed) {
        RandomLandscape landscape = new RandomLandscape(seed);
        String outputs =
                "spectrum: {frequencies: [0.01, 1]}\noutputs: [biomass, cv, variability, blame, spectrum, synchrony, distance_synchrony]";
        JsonNode before = landscape.run(outputs);
        double cos = Math.cos(seed);
        double sin = Math.sin(seed);
        landscape.ponds.replaceAll(pond -> new RandomLandscape.Pond(
                cos * pond.x() - sin * pond.y() + 3, sin * pond.x() + cos * pond.y() - 40, pond.area(), pond.omega()));
        landscape.unit = 1000;
        JsonNode after = landscape.run(outputs);

        for (String output : List.of(
                "/biomass",
                "/cv",
                "/variability",
                "/blame",
                "/spectrum",
                "/synchrony",
                "/distance_synchrony/mean",
                "/distance_synchrony/pairs")) {
            assertAlike(numbers(after, output), numbers(before, output), 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void losingAPatchEqualsAStudyWrittenWithoutIt(int seed) {
        RandomLandscape landscape = new RandomLandscape(seed);
        JsonNode whole = landscape.run("outputs: [patch_loss, cv.total, biomass]");
        double stock = stock(whole, landscape);
        int lost = seed % landscape.ponds.size();
        landscape.ponds.remove(lost);
        JsonNode rest = landscape.run("outputs: [cv.total, biomass]");

        assertThat(number(whole, "/patch_loss/cv/" + lost))
                .isCloseTo(number(rest, "/cv/total") / number(whole, "/cv/total"), within(1e-12));
        assertThat(number(whole, "/patch_loss/biomass/" + lost))
                .isCloseTo(stock(rest, landscape) / stock, within(1e-12));
    }

    private static double stock(JsonNode result, RandomLandscape landscape) {
        double[] biomass = vector(result, "/biomass");
        return IntStream.range(0, biomass.length)
                .mapToDouble(p ->
                        biomass[p] * landscape.ponds.get(p / landscape.species).area())
                .sum();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void thePartitionOfColouredNoiseAddsUpToTheCorrelation(int seed) {
        RandomLandscape landscape = new RandomLandscape(seed);
        JsonNode result = landscape.run("pair_synchrony: [1, 2]\noutputs: [partition, pair_synchrony]");
        double[][] rho = matrix(result, "/partition/rho");
        double[][] m2 = matrix(result, "/partition/m2");
        double[][] m3 = matrix(result, "/partition/m3");

        IntStream.range(0, landscape.species)
                .forEach(i -> assertThat(IntStream.range(0, rho.length)
                                .mapToDouble(source -> rho[source][i] * m2[source][i] * m3[source][i])
                                .filter(Double::isFinite)
                                .sum())
                        .isCloseTo(number(result, "/pair_synchrony/0/" + i), within(1e-10)));
    }
}
