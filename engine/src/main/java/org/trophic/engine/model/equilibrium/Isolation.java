package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.Sparsity;

/** The equilibrium without dispersal, which solves the linear system b B = -growth. NaN where that has no clear solution. */
public record Isolation(PreciseVector biomass, int blockSize) {
    private static final int MAX_STEPS = 12;

    public static Isolation of(Metacommunity system) {
        // Only foraging ties the patches together.
        int blockSize = system.forages ? system.size : system.species;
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

    private boolean solve(Metacommunity system, int first) {
        Sparsity places = system.interactions.sparsity();
        double[][] block = new double[blockSize][blockSize];
        for (int i = 0; i < blockSize; i++) {
            for (int entry = places.start(first + i); entry < places.end(first + i); entry++) {
                block[i][places.column(entry) - first] = -system.interactions.high()[entry];
            }
        }
        DenseAlgebra.Lu factors = DenseAlgebra.forSize(blockSize).lu(block);
        PreciseVector residual = PreciseVector.zero(blockSize);
        double previous = 1;
        for (int step = 0; step < MAX_STEPS; step++) {
            system.perCapita(biomass, first, residual);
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

    /** B* over B* without dispersal; NaN in a patch whose species could not all persist alone. */
    public double[] sourceSink(double[] equilibrium) {
        double[] ratios = new double[equilibrium.length];
        for (int first = 0; first < ratios.length; first += blockSize) {
            boolean persists = isPositive(first, first + blockSize);
            for (int p = first; p < first + blockSize; p++) {
                ratios[p] = persists ? equilibrium[p] / biomass.high()[p] : Double.NaN;
            }
        }
        return ratios;
    }
}
