package org.trophic.engine.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.Results;
import org.trophic.engine.model.ModelStage;

class RepeatsTest {
    private static final double[] AWKWARD = {0.0, -0.0, Double.NaN, 1, Double.MIN_VALUE, Double.NEGATIVE_INFINITY};

    /** Columns that run and cycle from any phase, some with one value out of line. */
    @ParameterizedTest
    @MethodSource("org.trophic.engine.RandomStudies#seeds")
    void everyColumnComesBackAsItWas(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int lanes = random.nextInt(1, 400);
        Group group = new Group(IntStream.range(0, lanes).toArray(), new int[0]);
        for (String name : List.of("first", "second")) {
            Block block = group.add(name, 100);
            for (int entry = 0; entry < block.width(); entry++) {
                double[] values = random.ints(random.nextInt(1, 12), 0, AWKWARD.length)
                        .mapToDouble(i -> AWKWARD[i])
                        .toArray();
                int run = random.nextBoolean() ? 1 : random.nextInt(1, 50);
                int phase = random.nextInt(100);
                for (int lane = 0; lane < lanes; lane++) {
                    block.set(entry, lane, values[(lane + phase) / run % values.length]);
                }
                if (entry % 3 == 0) {
                    block.set(entry, random.nextInt(lanes), 7);
                }
            }
        }
        ResultBatch batch = new ResultBatch(new ScenarioRange(0, lanes), new Outcomes(lanes), List.of(group));
        byte[] bytes = batch.encodeWithRepeats();
        assertThat(ResultBatch.decode(bytes).encode()).isEqualTo(batch.encode());
        assertThat(ResultBatch.decode(bytes, "second"::equals).encode())
                .isEqualTo(ResultBatch.decode(batch.encode(), "second"::equals).encode());
    }

    @Test
    void aSweepOfDispersalShrinksNearlyByHalf() {
        JacobianBatch batch = ModelStage.run(Results.study("""
                model: {kind: food-chain, levels: 4, ea: $ea, ma: 1}
                landscape: {patches: 2}
                dispersal: {rate: $d}
                sweep: {ea: {from: 1, to: 2, points: 20}, d: {from: 1, to: 2, points: 50}}
                """), new ScenarioRange(0, 1000));
        assertThat(batch.encodeWithRepeats().length).isLessThan(batch.encode().length * 6 / 10);
    }
}
