package org.trophic.engine.solver.lyapunov;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Caveat;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.noise.NoiseMatrix;
import org.trophic.engine.solver.SolverBlocks;

/**
 * Far from a source of noise, variances can fall below what doubles hold, and between opposed sources they can cancel.
 * Those become 0, which makes their correlations null, and the scenario says so. All others keep their accuracy.
 */
final class Underflow {
    /** Below this a variance has lost its low-order part. */
    static final double MIN_VARIANCE = 1e-280;
    /** A variance this much smaller than another adds less than 1e-10 to a ratio of standard deviations. */
    private static final double NEGLIGIBLE = 1e-20;

    private final CovarianceTask task;
    private final Block covariance;
    private final NoiseMatrix noise;
    private final Map<BitSet, BitSet> affectedBy = new HashMap<>();

    Underflow(CovarianceTask task) {
        this.task = task;
        covariance = task.output.block(SolverBlocks.COVARIANCE);
        noise = task.noise();
    }

    void clear() {
        BitSet suspects = new BitSet();
        for (int p = 0; p < task.populations.size(); p++) {
            int diagonal = task.layout.index(p, p);
            for (int lane = 0; lane < covariance.lanes(); lane++) {
                if (covariance.get(diagonal, lane) < MIN_VARIANCE) {
                    suspects.set(lane);
                }
            }
        }
        for (int lane = 0; lane < covariance.lanes(); lane++) {
            if (task.outcomes.status(task.offset(lane)) != Status.OK) {
                continue;
            }
            if (suspects.get(lane)) {
                clearTotal(lane);
            }
            if (task.wantsSources) {
                clearSources(lane);
            }
        }
    }

    private void clearTotal(int lane) {
        BitSet lost = new BitSet();
        // A variance that no noise reaches is 0 in truth.
        affectedBy.computeIfAbsent(noise.perturbed(lane), task.sparsity::affectedBy).stream()
                .filter(p -> variance(p, lane) < MIN_VARIANCE)
                .forEach(lost::set);
        if (lost.isEmpty()) {
            return;
        }
        task.layout.forEach((index, p, q) -> {
            if (lost.get(p) || lost.get(q)) {
                covariance.set(index, lane, 0);
            }
        });
        for (CovarianceTask.Sum sum : task.sums) {
            if (sum.block().get(sum.entry(), lane) < MIN_VARIANCE) {
                sum.block().set(sum.entry(), lane, 0);
            }
        }
        int others = lost.cardinality() - 1;
        task.outcomes.caution(
                task.offset(lane),
                Caveat.INCOMPLETE,
                "too little noise reaches " + task.setup.describe(lost.nextSetBit(0))
                        + (others == 0 ? "" : " and " + others + " more")
                        + ": a variance that underflows or cancels is given as 0, and its correlations as null");
    }

    /** A source whose variance is lost in one of the two patches keeps its terms only where that cannot matter. */
    private void clearSources(int lane) {
        Block bySource = task.output.block(SolverBlocks.SOURCE_COVARIANCE);
        int species = task.setup.species();
        boolean anyUnknown = false;
        for (int source = 0; source < task.sources().size(); source++) {
            for (int i = 0; i < species; i++) {
                int entry = SolverBlocks.sourceEntry(task.setup, source, i);
                double first = bySource.get(entry, lane);
                double second = bySource.get(entry + 1, lane);
                double larger = Math.max(first, second);
                if (!(Math.min(first, second) < MIN_VARIANCE)) {
                    continue;
                }
                if (NEGLIGIBLE * larger >= MIN_VARIANCE) {
                    task.storeSource(lane, source, i, first < second ? 0 : first, first < second ? second : 0, 0);
                } else if (larger
                        <= NEGLIGIBLE * Math.min(variance(task.first(i), lane), variance(task.second(i), lane))) {
                    task.storeSource(lane, source, i, 0, 0, 0);
                } else {
                    task.storeSource(lane, source, i, Double.NaN, Double.NaN, Double.NaN);
                    anyUnknown = true;
                }
            }
        }
        if (anyUnknown) {
            task.outcomes.caution(
                    task.offset(lane),
                    Caveat.INCOMPLETE,
                    "some terms of the partition are null, because their variances are below 1e-280");
        }
    }

    private double variance(int p, int lane) {
        return covariance.get(task.layout.index(p, p), lane);
    }
}
