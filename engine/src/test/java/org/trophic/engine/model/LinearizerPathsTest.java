package org.trophic.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.RandomSweep;
import org.trophic.engine.Results;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.setup.Dispersal;
import org.trophic.engine.setup.Feeding;
import org.trophic.engine.setup.Foraging;
import org.trophic.engine.setup.Kernel;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Passage;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.study.Study;

/** The fast path must give what the general one gives, low-order parts included. */
class LinearizerPathsTest {
    /** A paper's chain in equal patches, over all of its rates. */
    private static final String WIDE_RANGES = """
            model: {kind: food-chain, levels: 5, ea: $ea, ma: $ma, r: $r}
            landscape: {patches: 3, topology: $topology}
            dispersal: {rate: [$d, 0, $d, $d, 0]}
            noise: [{species: 1, patch: 1, sigma: $sigma}]
            sweep:
              ea: {from: 0.01, to: 100, points: 4, scale: log}
              ma: {from: 0.01, to: 100, points: 4, scale: log}
              r: [0, 0.02]
              topology: [ring, line]
              d: [0, 1e-5, 0.7, 1e5]
              sigma: [1e-3, 1e-200]
            """;

    static Stream<Study> studies() {
        return Stream.concat(
                        Stream.of(WIDE_RANGES), LongStream.rangeClosed(1, 60).mapToObj(RandomSweep::of))
                .map(text -> Results.study(text + "outputs: [biomass, cv, m1]"));
    }

    private static ScenarioRange all(Study study) {
        return new ScenarioRange(0, (int) study.scenarioCount());
    }

    private static Map<Integer, Map<String, double[]>> byScenario(JacobianBatch batch) {
        Map<Integer, Map<String, double[]>> scenarios = new TreeMap<>();
        for (Group group : batch.groups()) {
            for (int lane = 0; lane < group.lanes(); lane++) {
                Map<String, double[]> values = new TreeMap<>(Map.of(
                        "pattern",
                        Arrays.stream(group.pattern()).asDoubleStream().toArray()));
                for (String name : group.blocks().keySet()) {
                    values.put(name, group.block(name).lane(lane));
                }
                scenarios.put(group.offsets()[lane], values);
            }
        }
        return scenarios;
    }

    @ParameterizedTest
    @MethodSource("studies")
    void bothPathsAgree(Study study) {
        ScenarioRange range = all(study);
        JacobianBatch general = ModelStage.run(study, range, List.of(new GeneralLinearizer()));
        JacobianBatch fastest = ModelStage.run(study, range);
        Map<Integer, Map<String, double[]>> actual = byScenario(fastest);

        for (int offset = 0; offset < range.count(); offset++) {
            assertThat(fastest.outcomes().message(offset))
                    .isEqualTo(general.outcomes().message(offset));
        }
        assertThat(actual).containsOnlyKeys(byScenario(general).keySet());
        byScenario(general)
                .forEach((offset, expected) -> assertSame(
                        actual.get(offset),
                        expected,
                        jacobianTolerance(study.setup(offset), expected.get(ModelBlocks.BIOMASS))));
    }

    /** The general path rounds the response to density to a double. Only linear feeding in even patches needs no Newton steps, which end near 1e-26. */
    private static double jacobianTolerance(Setup setup, double[] biomass) {
        boolean even = IntStream.range(0, biomass.length).allMatch(p -> biomass[p] == biomass[p % setup.species()]);
        return setup.dispersal().dependence() != null
                ? 1e-13
                : even && setup.feeding().isLinear() ? 1e-25 : 1e-20;
    }

    private static void assertSame(Map<String, double[]> actual, Map<String, double[]> expected, double lowTolerance) {
        assertThat(actual.keySet()).isEqualTo(expected.keySet());
        double[] high = expected.get(ModelBlocks.JACOBIAN_HIGH);
        expected.remove(ModelBlocks.STABILITY_PROOF);
        expected.forEach((name, values) -> {
            assertThat(actual.get(name)).hasSameSizeAs(values);
            for (int i = 0; i < values.length; i++) {
                if (Double.isNaN(values[i])) {
                    assertThat(actual.get(name)[i]).as(name).isNaN();
                    continue;
                }
                boolean low = name.equals(ModelBlocks.JACOBIAN_LOW);
                double carried = low ? actual.get(ModelBlocks.JACOBIAN_HIGH)[i] - high[i] : 0;
                assertThat(actual.get(name)[i] + carried)
                        .as(name)
                        .isCloseTo(
                                values[i],
                                within(Math.abs(
                                        low ? lowTolerance * high[i] : Math.max(lowTolerance, 1e-15) * values[i])));
            }
        });
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aScenarioDoesNotFeelItsNeighbours(Study study) {
        Map<Integer, Map<String, double[]>> together = byScenario(inLanes(study, all(study)));
        for (int scenario = 0; scenario < study.scenarioCount(); scenario++) {
            Map<String, double[]> alone =
                    byScenario(inLanes(study, new ScenarioRange(scenario, 1))).getOrDefault(0, Map.of());
            Map<String, double[]> among = together.getOrDefault(scenario, Map.of());
            assertThat(alone.keySet()).isEqualTo(among.keySet());
            alone.forEach(
                    (name, values) -> assertThat(Arrays.toString(values)).isEqualTo(Arrays.toString(among.get(name))));
        }
    }

    private static JacobianBatch inLanes(Study study, ScenarioRange range) {
        return ModelStage.run(study, range, List.of(new LaneLinearizer()));
    }

    /** Otherwise the paths could agree because one of them does nothing. It would also show a parameter that {@code Half} forgets. */
    @Test
    void theLanesTakeMostScenariosOfNearlyEveryStudy() {
        double[] shares = studies()
                .mapToDouble(study -> byScenario(inLanes(study, all(study))).size() / (double) study.scenarioCount())
                .toArray();

        assertThat(Arrays.stream(shares).average().orElseThrow()).isGreaterThan(0.7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dispersal: {rate: 1, mortality: $x}",
                "dispersal: {rate: 1, reach: 2, kernel: {kind: power, scale: $x}}",
                "dispersal: {rate: 1, reach: 2, kernel: {kind: power, scale: 1, exponent: $x}}",
                "dispersal: {rate: 1, reach: 2, kernel: {scale: 1, cutoff: $x}}",
                "dispersal: {rate: 1, dependence: {self: $x}}",
                "feeding: {handling: $x}",
                "feeding: {hill: $x}",
                "feeding: {interference: $x}"
            })
    void theLanesFollowEverySweptOption(String option) {
        Study study = Results.study("""
                model: {kind: food-chain, levels: 2, ea: 1, ma: 1}
                landscape: {patches: 3, topology: line, omega: [1, 2, 3]}
                sweep: {x: [1, 1.5, 2]}
                outputs: [biomass]
                """ + option);
        assertThat(byScenario(inLanes(study, all(study)))).hasSize(3);
        bothPathsAgree(study);
    }

    @Test
    void theLanesKeepRootsThatOnlyThePacesMakeUnstable() {
        Study study = Results.study("""
                model: {kind: food-chain, levels: 4, ea: $ea, ma: 1}
                landscape: {patches: 2, gamma: [2.2, 1], omega: [2.2, 1]}
                dispersal: {rate: 1e-3}
                feeding: {handling: 0.1}
                sweep: {ea: [1, 10]}
                outputs: [biomass]
                """);
        assertThat(Results.of(study)).extracting(Results::status).containsExactly("ok", "unstable");
        assertThat(byScenario(inLanes(study, all(study)))).hasSize(2);
        bothPathsAgree(study);
    }

    @Test
    void theLanesLeaveTheDynamicsFromAGivenStart() {
        Study study = Results.study("model: {kind: food-chain, levels: 2, ea: 1, ma: 1}\ninitial: 1");
        assertThat(inLanes(study, all(study)).groups()).isEmpty();
    }

    /** The lanes would ignore a new option in silence. Teach it to model.lanes, or have LaneEquilibria refuse it, and then list it. */
    @Test
    void theLanesKnowEveryOption() {
        assertThat(Stream.of(
                                Setup.class,
                                Landscape.class,
                                Dispersal.class,
                                Dispersal.Dependence.class,
                                Passage.class,
                                Kernel.class,
                                Foraging.class,
                                Feeding.class)
                        .map(type -> Arrays.stream(type.getRecordComponents())
                                .map(RecordComponent::getName)
                                .collect(Collectors.joining(" "))))
                .containsExactly(
                        "web landscape dispersal foraging noise partition pulse simulation seed initial feeding allowsExtinctions breakdowns",
                        "topology gamma omega area names links distances",
                        "rate reach dependence passage",
                        "signals passive demographic",
                        "kernel upstream mortality split",
                        "kind scale cutoff exponent",
                        "effort reach",
                        "handling hill interference");
    }
}
