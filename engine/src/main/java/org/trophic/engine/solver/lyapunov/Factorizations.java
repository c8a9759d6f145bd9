package org.trophic.engine.solver.lyapunov;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.SignIteration;
import org.trophic.engine.numeric.SparseMatrix;

/**
 * The factorizations of one stable J that serve any Q, each made when it is first needed. Thread-safe, so that solves for several Q
 * can share them.
 */
final class Factorizations implements AutoCloseable {
    /**
     * An approximate solver for the system in the given units, which are powers of two.
     *
     * @param schur null if the QR iteration did not converge
     */
    record Scaled(double[] units, DenseAlgebra.@Nullable Schur schur) {
        void close() {
            if (schur != null) {
                schur.close();
            }
        }
    }

    final SparseMatrix jacobian;
    final double[] units;
    private @Nullable Scaled first;
    private @Nullable SignIteration signIteration;

    /** {@code variances} is a guess at the relative sizes of the solutions' diagonals. */
    Factorizations(SparseMatrix jacobian, double[] variances) {
        this.jacobian = jacobian;
        units = Arrays.stream(variances)
                .map(variance -> Matrices.powerOfTwo(Math.sqrt(variance)))
                .toArray();
    }

    /** In the guessed units. It is shared, so the caller must not close it. */
    synchronized Scaled first() {
        if (first == null) {
            first = in(units);
        }
        return first;
    }

    /** A new one, which the caller must close. */
    Scaled in(double[] otherUnits) {
        return new Scaled(otherUnits, DenseAlgebra.forSpectrum(jacobian.size()).schur(jacobian.denseIn(otherUnits)));
    }

    /** Null if the system is too large for it, or cannot be told to be stable. */
    synchronized @Nullable SignIteration signIteration() {
        if (signIteration == null && jacobian.size() <= SignIteration.MAX_SIZE) {
            signIteration = SignIteration.ofStable(jacobian.precise());
        }
        return signIteration;
    }

    @Override
    public synchronized void close() {
        if (first != null) {
            first.close();
        }
    }
}
