package org.trophic.engine.model.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trophic.engine.Results.number;
import static org.trophic.engine.Results.one;
import static org.trophic.engine.Results.status;
import static org.trophic.engine.Results.vector;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.RandomStudies;
import org.trophic.engine.Results;
import org.trophic.engine.setup.Output;

class SurvivorsTest {
    private static final String ALLOW = "\nextinctions: allow\n";

    /** Algae and a grazer that cycle, and a hunter of the given pace and growth. */
    private static final String CYCLING = """
            model: {kind: food-web, interactions: [[-1, -1, 0], [1, 0, -0.05], [0, 1, -1]], growth: [4, -0.5, %s], pace: [1, 1, %s]}
            feeding: {handling: [0, 1, 0]}
            initial: [0.5, 0.5, 1e-3]
            """ + ALLOW;

    private static String message(JsonNode result) {
        return result.path("message").asText();
    }

    /** The consumer settles at 1 − m if that is positive. At m = 1 it declines as 1/t. */
    @ParameterizedTest
    @CsvSource({"1e-10, ''", "1, ''", "1e10, ''", "1e-10, 'initial: 0.5'", "1, 'initial: 0.5'", "1e10, 'initial: 0.5'"})
    void slowDeclineIsToldFromRarityAtAnyPace(double pace, String initial) {
        List<JsonNode> results =
                Results.of("model: {kind: food-web, interactions: [[-1, -1], [1, 0]], growth: [1, $g], pace: [1, %s]}"
                                .formatted(pace)
                        + ALLOW + "sweep: {g: [-0.9999999999, -1, -1.0000000001]}\n" + initial);
        assertThat(vector(results.get(0), "/biomass")[1]).isCloseTo(1 - 0.9999999999, within(1e-24));
        assertThat(vector(results.get(1), "/biomass")).containsExactly(1, 0);
        assertThat(vector(results.get(2), "/biomass")).containsExactly(1, 0);
        assertThat(message(results.get(2))).isEqualTo("species 2 dies out");
    }

    /** The prey's growth of 0.001 balances its loss of about B^0.1. */
    @Test
    void aRefugeKeepsAPreyHoweverRare() {
        JsonNode result = one(
                "model: {kind: food-web, interactions: [[-1, -1], [1, -1]], growth: [1e-3, 1]}\nfeeding: {hill: 1.1}"
                        + ALLOW);
        assertThat(vector(result, "/biomass")[0]).isCloseTo(1e-30, withinPercentage(1e-9));
        assertThat(number(result, "/persistence/species")).isEqualTo(1);
    }

    @Test
    void aSurvivorBeyondWhatDoublesHoldIsNotCalledExtinct() {
        JsonNode result = one(
                "model: {kind: food-web, interactions: [[-1, -1], [1, -1]], growth: [1e-3, 1]}\nfeeding: {hill: 1.001}"
                        + ALLOW);
        assertThat(status(result)).isEqualTo("failed");
        assertThat(message(result)).startsWith("species 1 would persist");
    }

    @ParameterizedTest
    @MethodSource("org.trophic.engine.RandomStudies#seeds")
    void theSurvivorsOfAChainAreTheLongestFeasibleChain(long seed) {
        RandomStudies random = new RandomStudies(seed);
        String rest =
                ", ea: %s, ma: %s, r: %s}\nlandscape: {patches: 2}\ndispersal: {rate: %s}\nnoise: [{species: 1, patch: 1}]\n"
                                .formatted(
                                        random.logUniform(0.1, 10),
                                        random.logUniform(0.1, 10),
                                        random.logUniform(1e-3, 1),
                                        random.logUniform(1e-5, 1e5))
                        + "outputs: [biomass, resilience, reactivity, cv, synchrony, variability, keystoneness, blame]\n";
        JsonNode whole = one("model: {kind: food-chain, levels: 6" + rest + ALLOW);
        int levels = (int) Arrays.stream(vector(whole, "/biomass"))
                        .filter(value -> value > 0)
                        .count()
                / 2;
        JsonNode shorter = one("model: {kind: food-chain, levels: " + levels + rest);
        assertThat(status(shorter)).isEqualTo("ok");
        if (levels < 6) {
            assertThat(status(one("model: {kind: food-chain, levels: " + (levels + 1) + rest)))
                    .isEqualTo("infeasible");
        }
        int top = levels - 1;
        for (String place : List.of(
                "/resilience",
                "/reactivity",
                "/cv/total",
                "/cv/species/" + top,
                "/synchrony/" + top,
                "/variability/population",
                "/keystoneness/relative/" + top,
                "/blame/total/0")) {
            assertThat(number(whole, place))
                    .as(place)
                    .isCloseTo(number(shorter, place), within(1e-9 * Math.abs(number(shorter, place))));
        }
    }

    @Test
    void theExtinctHaveNoNoiseAndNullForWhatHasNoMeaning() {
        JsonNode result = one("""
                model: {kind: food-web, interactions: [[-1, 0, 0], [0, -1, -0.1], [0, 0.1, -1]], growth: [-1, 1, 1]}
                landscape: {patches: 2}
                dispersal: {rate: 1, dependence: {self: 1, prey: 1}}
                noise: [{species: all, patch: all, z: 0}]
                pulse: {species: all, patch: 1, factor: 2, duration: 1, points: 2}
                simulation: {runs: 2, points: 2, duration: 20}
                """ + ALLOW + "outputs: "
                + Arrays.stream(Output.values()).map(Output::label).toList());
        assertThat(message(result))
                .startsWith("species 1 in patch 1, species 1 in patch 2 die out")
                .doesNotContain("no ");
        for (String place :
                List.of("/biomass/0", "/covariance/0/0", "/fluxes/0/1", "/simulation/biomass/1/0", "/blame/total/0")) {
            assertThat(number(result, place)).as(place).isZero();
        }
        for (String place : List.of(
                "/cv/population/0",
                "/cv/species/0",
                "/synchrony/0",
                "/correlation/1/0",
                "/m1/0",
                "/net_effects/0/0",
                "/net_effects/1/0",
                "/keystoneness/absolute/0",
                "/recovery_shares/0",
                "/source_sink/0",
                "/dispersal_weights/self/0",
                "/partition/rho/1/0",
                "/blame/species/1/0",
                "/pulse/relative_biomass/1/0",
                "/simulation/correlation/0/1")) {
            assertThat(number(result, place)).as(place).isNaN();
        }
        for (String place : List.of(
                "/source_sink/1", "/pulse/relative_biomass/1/1", "/simulation/covariance/1/1", "/net_effects/1/1")) {
            assertThat(number(result, place)).as(place).isPositive();
        }
        assertThat(number(result, "/network/direct/connectance_within")).isEqualTo(1);
        assertThat(number(result, "/jacobian/0/0")).isEqualTo(-2);
    }

    /** A generalist that hardly gains from it: the prey grows at 5 − B − 8/(1 + B), which is 0 at B = 1 and B = 3. */
    @ParameterizedTest
    @CsvSource({"0.9, 0", "1.1, 3", "6, 3", "7.5, 3", "100, 3"})
    void aPreyThatCouldNotInvadeSurvivesIfItStartsAboveItsThreshold(double start, double end) {
        JsonNode result = one("""
                model: {kind: food-web, interactions: [[-1, -8], [1e-9, -1]], growth: [5, 1]}
                feeding: {handling: 0.125}
                initial: [%s, 1]
                """.formatted(start) + ALLOW);
        assertThat(vector(result, "/biomass")[0]).isCloseTo(end, within(1e-7));
    }

    @Test
    void aSinkLivesOnItsSourceUntilDispersalDrainsThat() {
        List<JsonNode> results = Results.of("""
                model: {kind: food-chain, levels: 2, ea: 1, ma: 1, r: 0.75}
                landscape: {patches: 2, omega: [1, 0.25]}
                dispersal: {rate: [0, $d]}
                sweep: {d: [0, 0.499999, 0.500001]}
                """ + ALLOW);
        // The consumer would grow at 1/4 and −1/2, and so invades while (1/4 − d)(−1/2 − d) < d².
        assertThat(results.stream().map(result -> number(result, "/persistence/populations")))
                .containsExactly(0.75, 1.0, 0.5);
    }

    @Test
    void nobodyMaySurvive() {
        JsonNode result =
                one("model: {kind: food-web, interactions: [[-1]], growth: -1}\nnoise: [{species: 1}]" + ALLOW);
        assertThat(vector(result, "/biomass")).containsExactly(0);
        assertThat(number(result, "/persistence/species")).isZero();
        assertThat(number(result, "/resilience")).isNaN();
        assertThat(message(result)).contains("nobody survives");
    }

    @Test
    void aSpeciesThatStartsAtZeroStaysOut() {
        assertThat(vector(
                        one("model: {kind: food-chain, levels: 3, ea: 1, ma: 1}\ninitial: [1, 1, 0]" + ALLOW),
                        "/biomass"))
                .containsExactly(0.5, 0.5, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-4, 1e-10})
    void aHunterHoweverSlowStarvesBesideCyclesOrEndsThem(double pace) {
        JsonNode starved = one(CYCLING.formatted(-100, pace));
        assertThat(status(starved)).isEqualTo("unstable");
        assertThat(message(starved)).contains("cycles or chaos").endsWith("species 3 dies out");
        assertThat(vector(starved, "/biomass")).containsExactly(1, 6, 0);
        assertThat(status(one(CYCLING.formatted(-1, pace)))).isEqualTo("ok");
    }

    /** The chain of Hastings and Powell (1991), with their parameters for chaos. */
    @Test
    void chaosIsUnstableAndKeepsItsSpecies() {
        JsonNode result = one("""
                model: {kind: food-web, interactions: [[-1, -5, 0], [5, 0, -0.1], [0, 0.1, 0]], growth: [1, -0.4, -0.01]}
                feeding: {handling: [0, 0.6, 20]}
                initial: [0.8, 0.2, 8]
                """ + ALLOW);
        assertThat(status(result)).isEqualTo("unstable");
        assertThat(message(result)).contains("cycles or chaos");
        assertThat(number(result, "/persistence/species")).isEqualTo(1);
    }

    @Test
    void swingsThatFadeOverThousandsOfCyclesEndAtTheEquilibrium() {
        JsonNode result =
                one("model: {kind: food-web, interactions: [[-1e-3, -1], [1, 0]], growth: [1, -1]}\ninitial: [2, 2]");
        assertThat(vector(result, "/biomass")).containsExactly(new double[] {1, 0.999}, within(1e-15));
    }

    /** The fast consumer swings about 1e5 times before its slow resource has damped that. */
    @Test
    void swingsTooManyToFollowLeaveTheStableEquilibrium() {
        String study = """
                model: {kind: food-web, interactions: [[-1, -1, 0], [1, 0, -1], [0, 1, 0]], growth: [1, -0.1, -2], pace: [1e-5, 1e5, 1]}
                outputs: [biomass]
                """ + ALLOW;
        for (String initial : List.of("", "initial: 0.5")) {
            assertThat(vector(one(study + initial), "/biomass"))
                    .containsExactly(new double[] {0.1, 0.9, 0}, within(1e-15));
        }
    }

    /** C takes a million units of time to displace B. Only then can D invade, in a burst of swings that fade. */
    @Test
    void aLateInvasionIsFollowedToItsEnd() {
        JsonNode result = one("""
                model: {kind: bioenergetic, links: [[A, B], [C, D], [A, C]], response: classic, K: 0.393}
                landscape: {patches: 2, gamma: [1.84, 1.02], omega: [1.31, 1.38]}
                dispersal: {rate: [3.11, 975, 211, 0.198]}
                initial: [[0.422, 0.227, 0.286, 6.7], [0.0816, 0.33, 0.181, 0.0309]]
                """ + ALLOW);
        assertThat(status(result)).isEqualTo("ok");
        assertThat(message(result)).isEmpty();
    }

    @Test
    void twinsWithoutAPredatorRestAnywhereOnALine() {
        JsonNode result = one("model: {kind: bioenergetic, links: [[Alga, Snail], [Alga, Limpet]]}" + ALLOW
                + "outputs: [biomass, jacobian, persistence]");
        assertThat(status(result)).isEqualTo("unstable");
        assertThat(message(result)).endsWith("Snail, Limpet can take each other's place");
        assertThat(number(result, "/persistence/species")).isEqualTo(1);
        assertThat(vector(result, "/biomass")).containsOnly(Double.NaN);
        assertThat(vector(result, "/jacobian/0")).containsOnly(Double.NaN);
    }

    @Test
    void anUnstableObservationIsLeftForWhereItLeads() {
        String study =
                "model: {kind: food-web, interactions: [[-1, -1], [1, 0]], biomass: [1, 6]}\nfeeding: {handling: 1}";
        assertThat(message(one(study))).startsWith("the equilibrium is unstable");
        assertThat(message(one(study + ALLOW))).contains("cycles or chaos");
    }

    @Test
    void densityDependenceCanSteadyWhatCyclesWithPassiveDispersal() {
        String study = """
                model: {kind: food-web, interactions: [[-1, -1], [1, 0]], growth: [3.2, -0.5]}
                feeding: {handling: 1}
                landscape: {patches: 2, omega: [0.875, 1]}
                dispersal: {rate: 0.1%s}
                """;
        assertThat(message(one(study.formatted("")))).contains("cycles");
        assertThat(status(one(study.formatted(", dependence: {prey: 0.1}")))).isEqualTo("ok");
    }

    @Test
    void equalRivalsHaveNoKnownSurvivor() {
        JsonNode result = one("model: {kind: food-web, interactions: [[-1, -2], [-2, -1]]}" + ALLOW);
        assertThat(message(result)).contains("border");
        assertThat(number(result, "/persistence/species")).isNaN();
    }

    @Test
    void aDiscreteTimeMatrixIsRecognised() {
        assertThat(message(one("model: {kind: jacobian, matrix: [[0.6, -0.2], [0.1, 0.7]]}")))
                .contains("discrete-time");
        assertThat(message(one("model: {kind: jacobian, matrix: [[-0.1, -0.4], [-0.4, -0.1]]}")))
                .doesNotContain("discrete");
    }
}
