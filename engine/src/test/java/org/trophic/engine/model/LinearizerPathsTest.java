package org.trophic.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Results;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.study.Study;

/** The fast path must give what the general one gives, low-order parts included. */
class LinearizerPathsTest {
    private static final List<String> LANDSCAPES = List.of(
            "patches: 1", "patches: 2", "patches: 3", "patches: 5, topology: ring", "patches: 3, topology: line");

    private static Study study(int seed) {
        Random random = new Random(seed);
        int levels = 1 + random.nextInt(5);
        return Results.study("""
model: {kind: food-chain, levels: %d, ea: $ea, ma: $ma, r: $r, g: %s, D: %s}
landscape: {%s}
dispersal: {rate: %s, reach: %d}
noise: [{species: 1, patch: 1, sigma: $sigma}, {species: all, patch: all, z: 1, correlation: 0.3}]
sweep:
  ea: {from: 0.01, to: 100, points: 4, scale: log}
  ma: {from: 0.01, to: 100, points: 4, scale: log}
  r: [0, 0.02]
  d: [0, 1e-5, 0.7, 1e5]
  sigma: [1e-3, 1e-200]
outputs: [biomass, cv, m1]
""".formatted(
                        levels,
                        0.5 + random.nextDouble(),
                        0.5 + random.nextDouble(),
                        LANDSCAPES.get(seed % LANDSCAPES.size()),
                        IntStream.range(0, levels)
                                .mapToObj(level -> level == 0 || random.nextBoolean() ? "$d" : "0")
                                .toList(),
                        1 + random.nextInt(2)));
    }

    static IntStream seeds() {
        return IntStream.range(0, 20);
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
    @MethodSource("seeds")
    void bothPathsAgree(int seed) {
        Study study = study(seed);
        ScenarioRange range = new ScenarioRange(0, (int) study.scenarioCount());
        JacobianBatch general = ModelStage.run(study, range, List.of(new GeneralLinearizer()));
        JacobianBatch fastest = ModelStage.run(study, range);
        Map<Integer, Map<String, double[]>> actual = byScenario(fastest);

        for (int offset = 0; offset < range.count(); offset++) {
            assertThat(fastest.outcomes().message(offset))
                    .isEqualTo(general.outcomes().message(offset));
        }
        assertThat(actual).containsOnlyKeys(byScenario(general).keySet());
        byScenario(general).forEach((offset, expected) -> assertSame(actual.get(offset), expected));
    }

    private static void assertSame(Map<String, double[]> actual, Map<String, double[]> expected) {
        assertThat(actual.keySet()).isEqualTo(expected.keySet());
        double[] high = expected.get(ModelBlocks.JACOBIAN_HIGH);
        expected.forEach((name, values) -> {
            assertThat(actual.get(name)).hasSameSizeAs(values);
            for (int i = 0; i < values.length; i++) {
                if (name.equals(ModelBlocks.NOISE_AMPLITUDE) && Double.isNaN(values[i])) {
                    assertThat(actual.get(name)[i]).as("out of range").isNaN();
                    continue;
                }
                boolean low = name.equals(ModelBlocks.JACOBIAN_LOW);
                double carried = low ? actual.get(ModelBlocks.JACOBIAN_HIGH)[i] - high[i] : 0;
                assertThat(actual.get(name)[i] + carried)
                        .as(name)
                        .isCloseTo(values[i], within(Math.abs(low ? 1e-25 * high[i] : 1e-15 * values[i])));
            }
        });
    }

    @Test
    void theFastPathTakesThePapersGrid() {
        Study study = Study.read(Path.of("../examples/synchrony-dispersal-gradient.yaml"));
        assertThat(byScenario(ModelStage.run(study, new ScenarioRange(0, 101), List.of(new EvenChains()))))
                .hasSize(101);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "initial: 1",
                "foraging: {effort: 0.1}",
                "landscape: {patches: 2, omega: [1, 2]}",
                "dispersal: {rate: 1, dependence: {self: 1}}"
            })
    void theFastPathLeavesEveryOptionThatItDoesNotName(String option) {
        String chain = "model: {kind: food-chain, levels: 2, ea: 1, ma: 1}\n";
        assertThat(EvenChains.isSupported(Results.study(chain).setup(0))).isTrue();
        assertThat(EvenChains.isSupported(Results.study(chain + option).setup(0)))
                .isFalse();
    }
}
