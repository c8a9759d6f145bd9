package org.trophic.engine.solver.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.RandomSweep;
import org.trophic.engine.Results;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.ModelStage;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.study.Study;

/** The fast path either gives the right number or none. */
class DominantEigenvalueTest {
    private static final double ACCURACY_IN_PERCENT = 1e-8;

    @Test
    void agreesWithTheGeneralPathAndTakesMostScenarios() throws Rejection {
        int all = 0;
        int taken = 0;
        for (long seed = 1; seed <= 40; seed++) {
            for (SparseMatrix jacobian : jacobians(Results.study(RandomSweep.of(seed) + "outputs: [resilience]"))) {
                OptionalDouble quick = DominantEigenvalue.realPart(jacobian);
                all++;
                if (quick.isPresent()) {
                    taken++;
                    assertThat(-quick.getAsDouble())
                            .as("seed %d", seed)
                            .isCloseTo(Modes.of(jacobian, false).resilience(), withinPercentage(1e-7));
                }
            }
        }

        assertThat(taken).isGreaterThan(all * 3 / 4);
    }

    private static List<SparseMatrix> jacobians(Study study) {
        List<SparseMatrix> jacobians = new ArrayList<>();
        for (Group group : ModelStage.run(study, new ScenarioRange(0, (int) study.scenarioCount()))
                .groups()) {
            for (int lane = 0; lane < group.lanes() && group.pattern().length > 0; lane++) {
                jacobians.add(new SparseMatrix(
                        Sparsity.unpack(group.pattern()),
                        group.block(ModelBlocks.JACOBIAN_HIGH).lane(lane),
                        group.block(ModelBlocks.JACOBIAN_LOW).lane(lane)));
            }
        }
        return jacobians;
    }

    /** The gap runs from a repeated, defective eigenvalue to a clear one, and the other rates up to 1e12 times as fast. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void isExactOrSilentOnMatricesWithKnownEigenvalues(boolean oscillating) {
        SplittableRandom random = new SplittableRandom(7);
        int taken = 0;
        int trials = 3_000;
        for (int trial = 0; trial < trials; trial++) {
            double gap = trial % 10 == 0 ? 0 : Math.scalb(1.0, -random.nextInt(40));
            double fast = Math.scalb(1.0, random.nextInt(40));
            OptionalDouble found =
                    DominantEigenvalue.realPart(disguised(triangle(random, gap, fast, oscillating), random));
            if (found.isPresent()) {
                taken++;
                assertThat(found.getAsDouble())
                        .as("trial %d", trial)
                        .isCloseTo(-1, withinPercentage(ACCURACY_IN_PERCENT));
            }
        }

        assertThat(taken).isBetween(trials / 20, trials - trials / 10);
    }

    /** Its dominant eigenvalues are −1, or −1 ± 3i, and those less the gap. */
    private static double[][] triangle(SplittableRandom random, double gap, double fast, boolean oscillating) {
        double[][] t = new double[7][7];
        int width = oscillating ? 2 : 1;
        double coupling = Math.scalb(1.0, random.nextInt(-20, 6));
        for (int i = 0; i < t.length; i++) {
            t[i][i] = i < width ? -1 : i < 2 * width ? -1 - gap : -fast * random.nextInt(2, 9);
            for (int j = i + 1; j < t.length; j++) {
                t[i][j] = coupling * random.nextInt(-3, 4);
            }
        }
        for (int i = 0; oscillating && i < 4; i += 2) {
            t[i][i + 1] = 3;
            t[i + 1][i] = -3;
        }
        return t;
    }

    /** A similar matrix. Adding a row to another and subtracting the columns is exact in double-double precision. */
    private static SparseMatrix disguised(double[][] triangle, SplittableRandom random) {
        PreciseMatrix matrix = PreciseMatrix.of(triangle);
        int size = matrix.size();
        for (int step = 0; step < 2 * size; step++) {
            int from = random.nextInt(size);
            int to = (from + random.nextInt(1, size)) % size;
            DoubleDouble.addMultiple(
                    matrix.high()[to], matrix.low()[to], 1, 0, matrix.high()[from], matrix.low()[from]);
            for (int row = 0; row < size; row++) {
                double[] high = matrix.high()[row];
                double[] low = matrix.low()[row];
                DoubleDouble.addProduct(high, low, from, -1, high[to], low[to]);
                DoubleDouble.normalize(high, low);
            }
        }
        return SparseMatrix.of(matrix);
    }
}
