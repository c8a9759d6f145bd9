package org.trophic.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.engine.Results.assertAlike;
import static org.trophic.engine.Results.matrix;
import static org.trophic.engine.Results.vector;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.Results;
import org.trophic.engine.study.StudyException;

/** Kernels, one-way links, losses on the way and areas, read off the Jacobian of one logistic species. */
class PassageTest {
    private static final String ONE = "model: {kind: food-web, interactions: [[-1]]}\n";
    private static final String LINE =
            "landscape: {patches: [{name: A, x: 0, y: 0}, {name: B, x: 1000, y: 0}, {name: C, x: 2001, y: 0}]}\n";

    private static double[][] jacobian(String keys) {
        return matrix(Results.one(ONE + keys + "\noutputs: [jacobian]"), "/jacobian");
    }

    /** From B, the way to C is longer than that to A by 1. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kind: exponential, scale: 0.5| -2",
                "kind: gaussian, scale: 10| -10.005",
                "kind: power, scale: 1, exponent: 1000| -0.998502329587",
            })
    void aKernelWhoseWeightsAllUnderflowStillSplitsItsEmigrants(String kernel, double logRatio) {
        double[][] jacobian = jacobian(LINE + "dispersal: {rate: 0.1, kernel: {" + kernel + "}}");

        assertThat(Math.log(jacobian[2][1] / jacobian[0][1])).isCloseTo(logRatio, within(1e-11));
        assertThat(jacobian[0][1] + jacobian[2][1]).isCloseTo(0.1, within(1e-16));
        assertThat(jacobian[1][0]).isEqualTo(0.1);
    }

    @Test
    void withoutSplitEachRouteTakesItsOwnWeight() {
        double[][] jacobian =
                jacobian(LINE + "dispersal: {rate: 0.1, split: false, kernel: {scale: 500, cutoff: 1000}}");

        assertThat(jacobian[1][0]).isCloseTo(0.1 * Math.exp(-2), within(1e-17));
        assertThat(jacobian[2]).containsExactly(0, 0, -1);
    }

    @Test
    void migrantsDieOnTheWayAndAreDilutedWhereTheyArrive() {
        double[][] jacobian = jacobian("""
                landscape: {patches: 2, links: [[1, 2, 3, 5]], directed: true, area: [1, 4]}
                dispersal: {rate: 0.1, split: false, upstream: 0.5, mortality: 0.2}""");

        assertThat(jacobian[1][0]).isCloseTo(0.3 * Math.exp(-1) / 4, within(1e-16));
        assertThat(jacobian[0][1]).isCloseTo(0.15 * Math.exp(-1) * 4, within(1e-16));
    }

    @Test
    void aMinuteLossKeepsItsDigitsUnderFastDispersal() {
        JsonNode result = Results.one(
                ONE + "landscape: {patches: 2}\ndispersal: {rate: 1e13, mortality: 2.5e-14}\noutputs: [biomass]");

        assertAlike(vector(result, "/biomass"), new double[] {0.75, 0.75}, 1e-12);
    }

    @Test
    void aHeadwaterThatLosesMoreThanItGrowsIsNamed() {
        JsonNode result = Results.one(
                ONE + "landscape: {patches: [Spring, Mouth], topology: line, directed: true}\ndispersal: {rate: 1.5}");

        assertThat(result.get("message").asText()).isEqualTo("species 1 in Spring dies out");
    }

    @Test
    void aForagerTakesMoreDensityFromASmallerPatch() {
        double[][] jacobian = matrix(Results.one("""
                model: {kind: food-web, interactions: [[-1, -0.2], [0.1, -1]]}
                landscape: {patches: 2, area: [1, 0.5]}
                foraging: {effort: [0, 0.5]}
                outputs: [jacobian]"""), "/jacobian");

        // A resource's entries are in proportion to its biomass, which is also minus its own entry.
        assertThat(jacobian[2][1] / jacobian[2][2]).isCloseTo(0.2 * 0.5 * 2, within(1e-15));
        assertThat(jacobian[0][3] / jacobian[0][0]).isCloseTo(0.2 * 0.5 / 2, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kernel: {scale: 1}| dispersal.kernel.scale: 1 is far below the usual distance to the nearest patch, 1000",
                "kernel: {scale: 1e6}| dispersal.kernel.scale: 1000000 is far above the longest distance, 2000",
                "kernel: {scale: 900, cutoff: 1000}| dispersal.kernel.cutoff: patches that are isolated, with no other within 1000 (1): C",
                "upstream: 0.1| dispersal.upstream: it has no effect",
            })
    void checkTellsOfKeysThatDoNotSuitTheLandscape(String keys, String note) {
        assertThat(Results.study(ONE + LINE + "dispersal: {rate: 1, " + keys + "}")
                        .notes())
                .anyMatch(each -> each.startsWith(note));
    }

    @Test
    void aScaleThatSuitsSomeOfItsSweepGetsNoNote() {
        assertThat(Results.study(ONE + LINE + "dispersal: {rate: 1, kernel: {scale: $s}}\nsweep: {s: [1, 1e6]}")
                        .notes())
                .noneMatch(note -> note.startsWith("dispersal"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "reach: 2| dispersal.reach| a reach above 1 needs links that run both ways",
                "kernel: {scale: 0}| dispersal.kernel.scale| a number above 0",
                "kernel: {kind: gaussian}| dispersal.kernel| the key 'scale' is missing",
                "kernel: {scale: 1, exponent: 3}| dispersal.kernel.exponent| only a power kernel",
                "mortality: -1| dispersal.mortality| not negative",
                "upstream: 2| dispersal.upstream| from 0 to 1",
            })
    void badKeysAreRefusedWhereTheyStand(String keys, String key, String problem) {
        StudyException error = catchThrowableOfType(
                StudyException.class,
                () -> Results.study(
                        ONE + "landscape: {patches: 3, topology: line, directed: true}\ndispersal: {rate: 1, " + keys
                                + "}"));

        assertThat(error.getMessage()).contains(key + ":", problem);
    }
}
