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

/** The equilibrium without dispersal, where f(B) = 0. NaN where that has no clear solution, as with saturating feeding unless it was observed. */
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
            } else if (!system.local.isLinear() || !isolation.solve(system, first)) {
                Arrays.fill(high, first, first + blockSize, Double.NaN);
            }
        }
        return isolation;
    }

    /** For a linear f. The first step is the solution, and the others refine it. */
    private boolean solve(Metacommunity system, int first) {
        SparseMatrix slopes = system.local.coefficients();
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
            system.local.linearPart(biomass, first, residual);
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
        return Arrays.stream(biomass.high()).allMatch(value -> value > 0);
    }

    /** -1 if no biomass is negative. */
    int mostNegative() {
        double[] values = biomass.high();
        return IntStream.range(0, values.length)
                .filter(p -> values[p] < 0)
                .reduce((p, q) -> values[q] < values[p] ? q : p)
                .orElse(-1);
    }

    /** The biomasses {@code alone}, with NaN in each patch that loses a population that it has when {@code linked}. */
    double[] persisting(double[] alone, double[] linked) {
        double[] values = alone.clone();
        for (int first = 0; first < values.length; first += blockSize) {
            if (!IntStream.range(first, first + blockSize).allMatch(p -> alone[p] > 0 || linked[p] == 0)) {
                Arrays.fill(values, first, first + blockSize, Double.NaN);
            }
        }
        return values;
    }
}
