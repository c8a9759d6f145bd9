package org.trophic.engine.solver.lyapunov;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.Refinement;
import org.trophic.engine.numeric.lanes.LaneLyapunov;
import org.trophic.engine.numeric.lanes.Triangle;

/** The variances of a task's sums of populations, from the covariances that its lanes have so far. */
final class LaneSums {
    private final CovarianceTask task;
    private final LaneLyapunov equations;
    private final int first;

    /** By population and lane; empty if all are 1, which is quicker to sum. */
    private final double[][] areas;

    private final double[][] variances;
    private final double[][] deviations;

    LaneSums(CovarianceTask task, LaneLyapunov equations, int first) {
        this.task = task;
        this.equations = equations;
        this.first = first;
        areas = new double[task.areas.areAllOne() ? 0 : task.populations.size()][];
        Arrays.setAll(
                areas,
                p -> IntStream.range(first, first + equations.lanes())
                        .mapToDouble(lane -> task.areas.of(p, lane))
                        .toArray());
        variances = new double[task.sums.size()][];
        deviations = new double[variances.length][];
    }

    void update() {
        for (int sum = 0; sum < variances.length; sum++) {
            PreciseVector variance = PreciseVector.zero(equations.lanes());
            deviations[sum] = new double[equations.lanes()];
            int[] members = task.sums.get(sum).members();
            for (int p : members) {
                if (areas.length == 0) {
                    addRow(p, members, variance, deviations[sum]);
                } else {
                    addWeightedRow(p, members, variance, deviations[sum]);
                }
            }
            LaneMath.add(variance.high(), variance.low());
            variances[sum] = variance.high();
        }
    }

    private void addRow(int p, int[] members, PreciseVector variance, double[] deviation) {
        LaneMath.addRoot(deviation, equations.high[Triangle.index(p, p)]);
        for (int q : members) {
            LaneMath.add(variance.high(), variance.low(), equations.high[Triangle.index(p, q)]);
            LaneMath.add(variance.low(), equations.low[Triangle.index(p, q)]);
        }
    }

    private void addWeightedRow(int p, int[] members, PreciseVector variance, double[] deviation) {
        double[] zeros = new double[deviation.length];
        PreciseVector row = PreciseVector.zero(deviation.length);
        for (int q : members) {
            LaneMath.addProduct(
                    row.high(),
                    row.low(),
                    areas[q],
                    zeros,
                    equations.high[Triangle.index(p, q)],
                    equations.low[Triangle.index(p, q)]);
        }
        LaneMath.addProduct(variance.high(), variance.low(), areas[p], zeros, row.high(), row.low());
        Arrays.setAll(
                deviation,
                lane -> deviation[lane] + areas[p][lane] * Math.sqrt(equations.high[Triangle.index(p, p)][lane]));
    }

    /** That of {@link Refinement.Problem}. */
    double tightening(int lane) {
        double tightening = 1;
        for (int sum = 0; sum < variances.length; sum++) {
            tightening = Math.max(tightening, GroupVariance.tightening(variances[sum][lane], deviations[sum][lane]));
        }
        return tightening;
    }

    void store() {
        for (int index = 0; index < variances.length; index++) {
            double[] variance = variances[index];
            for (int lane = 0; lane < variance.length; lane++) {
                variance[lane] = GroupVariance.cleaned(variance[lane], deviations[index][lane]);
            }
            CovarianceTask.Sum sum = task.sums.get(index);
            sum.block().setLanes(sum.entry(), first, variance);
        }
    }
}
