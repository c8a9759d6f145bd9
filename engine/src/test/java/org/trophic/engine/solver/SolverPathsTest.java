package org.trophic.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.RandomStudies;
import org.trophic.engine.RandomSweep;
import org.trophic.engine.Results;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.metrics.MetricsStage;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.ModelStage;
import org.trophic.engine.solver.lyapunov.CovarianceSolver;
import org.trophic.engine.study.Study;

/** Every way of solving gives the same answer. */
class SolverPathsTest {
    @ParameterizedTest
    @MethodSource("org.trophic.engine.RandomStudies#seeds")
    void lanesAgreeWithTheDenseSolver(long seed) {
        RandomStudies random = new RandomStudies(seed);
        Study study = Results.study(
                random.metacommunity(random.between(1, 4), random.between(2, 4))
                        + "noise: [{species: all, patch: all, z: $z}]\nsweep: {z: [0, 0.5, 1]}\noutputs: [correlation, cv, partition]");
        JacobianBatch batch = ModelStage.run(study, new ScenarioRange(0, 3));
        ResultBatch lanes = MetricsStage.run(study, SolverStage.run(study, batch, CovarianceSolver.ALL.subList(0, 1)));
        lanes.groups()
                .get(0)
                .blocks()
                .values()
                .forEach(block -> IntStream.range(0, block.lanes())
                        .forEach(lane ->
                                assertThat(Arrays.stream(block.lane(lane))).allMatch(Double::isFinite)));
        assertAgree(lanes, byDenseSolver(study, batch));
    }

    static LongStream sweeps() {
        return LongStream.rangeClosed(1, 40);
    }

    @ParameterizedTest
    @MethodSource("sweeps")
    void theFastestPathAgreesWithTheDenseSolverAndItsOwnTestOfStability(long seed) {
        Study study = Results.study(RandomSweep.of(seed) + "outputs: [biomass, correlation, cv]");
        JacobianBatch batch = ModelStage.run(study, new ScenarioRange(0, (int) study.scenarioCount()));
        assertAgree(MetricsStage.run(study, SolverStage.run(study, batch)), byDenseSolver(study, batch));
    }

    /** Without the model stage's proofs of stability, which an event of the first release also lacks. */
    private static ResultBatch byDenseSolver(Study study, JacobianBatch batch) {
        List<Group> groups = batch.groups().stream()
                .map(group -> {
                    Map<String, Block> blocks = new LinkedHashMap<>(group.blocks());
                    blocks.remove(ModelBlocks.STABILITY_PROOF);
                    return new Group(group.offsets(), group.pattern(), blocks);
                })
                .toList();
        JacobianBatch unproved = new JacobianBatch(batch.range(), batch.outcomes(), groups);
        return MetricsStage.run(study, SolverStage.run(study, unproved, CovarianceSolver.ALL.subList(1, 2)));
    }

    private static void assertAgree(ResultBatch actual, ResultBatch expected) {
        for (int offset = 0; offset < expected.range().count(); offset++) {
            assertThat(actual.outcomes().status(offset))
                    .isEqualTo(expected.outcomes().status(offset));
        }
        assertThat(actual.groups()).hasSameSizeAs(expected.groups());
        for (int index = 0; index < expected.groups().size(); index++) {
            Group other = actual.groups().get(index);
            expected.groups().get(index).blocks().forEach((name, block) -> assertAgree(name, other.block(name), block));
        }
    }

    private static void assertAgree(String name, Block actual, Block expected) {
        for (int lane = 0; lane < expected.lanes(); lane++) {
            for (int entry = 0; entry < expected.width(); entry++) {
                double value = expected.get(entry, lane);
                double scale = name.equals("correlation") || name.equals("partition.rho") ? 1 : Math.abs(value);
                assertThat(actual.get(entry, lane))
                        .as(name)
                        .isCloseTo(value, within(Double.isNaN(value) ? 0 : 1e-11 * scale));
            }
        }
    }
}
