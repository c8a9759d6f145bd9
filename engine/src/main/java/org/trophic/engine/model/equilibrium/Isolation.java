package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Sparsity;

/** The equilibrium without dispersal, where f(B) = 0. NaN where that has no clear solution. */
record Isolation(PreciseVector biomass, int blockSize) {
    private static final int MAX_STEPS = 12;

    static Isolation of(Metacommunity system) {
        // Only foraging ties the patches together.
        int blockSize = system.forages ? system.size : system.index.species();
        Isolation isolation = new Isolation(PreciseVector.zero(system.size), blockSize);
        double[] high = isolation.biomass.high();
        double[] low = isolation.biomass.low();
        for (int patch = 0; patch * blockSize < system.size; patch++) {
            int first = patch * blockSize;
            if (patch > 0 && system.areAlike(patch - 1, patch)) {
                System.arraycopy(high, first - blockSize, high, first, blockSize);
                System.arraycopy(low, first - blockSize, low, first, blockSize);
            } else if (system.community.observed().length > 0 && !system.forages && system.isPlain(patch)) {
                System.arraycopy(system.community.observed(), 0, high, first, blockSize);
            } else if (!isolation.solve(system, first)) {
                Arrays.fill(high, first, first + blockSize, Double.NaN);
            }
        }
        return isolation;
    }

    /** The slopes are factored once. Where f is linear, the first step is the solution and the others refine it. */
    private boolean solve(Metacommunity system, int first) {
        SparseMatrix slopes = system.local.slopes(biomass);
        Sparsity places = slopes.sparsity();
        double[][] block = Matrices.zero(blockSize);
        for (int i = 0; i < blockSize; i++) {
            for (int entry = places.start(first + i); entry < places.end(first + i); entry++) {
                block[i][places.column(entry) - first] = -slopes.high()[entry];
            }
        }
        DenseAlgebra.Lu factors = DenseAlgebra.forSize(blockSize).lu(block);
        PreciseVector residual = PreciseVector.zero(blockSize);
        double previous = 1;
        for (int step = 0; step < MAX_STEPS; step++) {
            system.local.perCapita(biomass, first, residual);
            double[] correction = factors.solve(residual.high());
            double change = 0;
            for (int i = 0; i < blockSize; i++) {
                DoubleDouble.add(biomass.high(), biomass.low(), first + i, correction[i]);
                if (correction[i] != 0) {
                    change = Math.max(change, Math.abs(correction[i] / biomass.rounded(first + i)));
                }
            }
            DoubleDouble.normalize(biomass.high(), biomass.low());
            if (Newton.hasConverged(change, previous)) {
                return true;
            }
            previous = change;
        }
        return false;
    }

    boolean isPositive() {
        return isPositive(0, biomass.size());
    }

    private boolean isPositive(int from, int to) {
        for (int p = from; p < to; p++) {
            if (!(biomass.high()[p] > 0)) {
                return false;
            }
        }
        return true;
    }

    /** -1 if no biomass is negative. */
    int mostNegative() {
        double[] values = biomass.high();
        return IntStream.range(0, values.length)
                .filter(p -> values[p] < 0)
                .reduce((p, q) -> values[q] < values[p] ? q : p)
                .orElse(-1);
    }

    /** The biomasses, with NaN in a patch whose species could not all persist alone. */
    double[] persisting() {
        double[] values = biomass.high().clone();
        for (int first = 0; first < values.length; first += blockSize) {
            if (!isPositive(first, first + blockSize)) {
                Arrays.fill(values, first, first + blockSize, Double.NaN);
            }
        }
        return values;
    }
}
