package org.trophic.engine.output;

import java.util.List;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.RefinedSolver;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseRows;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.output.definition.LinearSystem;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolverOutput;
import org.trophic.engine.output.definition.Workload;
import org.trophic.engine.setup.Setup;

/**
 * The largest eigenvalue of H = (J + Jᵀ)/2: the fastest rate at which a disturbance can grow at first.
 *
 * <p>In doubles an eigenvalue is accurate only beside the norm of H, which fast dispersal makes large. So for a bound μ just
 * above it, it is taken again from the largest eigenvalue 1/(μ − λ) of the refined inverse (μI − H)⁻¹.
 */
public final class ReactivityOutput implements SolverOutput {
    private static final double ACCURACY = 1e-10;
    /** How many times its doubt the bound lies above the estimate, so that the inverse can be refined. */
    private static final double CLEARANCE = 1e3;
    /** Relative to the norm: what is 0 but for rounding, and the least doubt that 32 digits leave. */
    private static final double ZERO = 1e-20;

    private static final double MIN_DOUBT = 1e-30;

    @Override
    public List<Part> parts() {
        return List.of(Part.whole().signed().charted(75));
    }

    @Override
    public boolean holdsWhenUnstable() {
        return true;
    }

    @Override
    public double cost(Setup setup) {
        return 1e4 + 30 * Workload.cube(setup);
    }

    @Override
    public List<double[]> compute(LinearSystem system) throws Rejection {
        SparseMatrix symmetric = symmetricPart(system.survivorsJacobian());
        double largest = Double.NEGATIVE_INFINITY;
        for (int[] members : symmetric.sparsity().components()) {
            largest = Math.max(largest, refinedLargestEigenvalue(symmetric.block(members)));
        }
        return List.of(new double[] {largest});
    }

    private static double refinedLargestEigenvalue(SparseMatrix symmetric) throws Rejection {
        double[][] dense = symmetric.dense();
        double norm = Matrices.norm(dense);
        double rounding = 8 * Math.sqrt(symmetric.size()) * Math.ulp(1.0);
        double largest = largestEigenvalue(dense);
        double doubt = rounding * norm;
        while (!(doubt <= ACCURACY * Math.abs(largest))) {
            if (Math.abs(largest) + doubt <= ZERO * norm) {
                return 0;
            }
            double bound = largest + CLEARANCE * doubt;
            RefinedSolver.Solution inverse =
                    doubt > MIN_DOUBT * norm ? RefinedSolver.negatedInverse(shifted(symmetric, bound)) : null;
            if (inverse == null) {
                throw Rejection.failed(
                        "the reactivity is too near 0, beside the fastest rates, to be found accurately");
            }
            double gap = 1 / largestEigenvalue(inverse.entries());
            largest = bound - gap;
            doubt = Math.max((rounding + inverse.error()) * Math.abs(gap), MIN_DOUBT * norm);
        }
        return largest;
    }

    private static double largestEigenvalue(double[][] symmetric) {
        return DenseAlgebra.forSpectrum(symmetric.length).eigenvalues(symmetric).largestRealPart();
    }

    private static SparseMatrix symmetricPart(SparseMatrix jacobian) {
        List<SparseMatrix> halves = List.of(jacobian, jacobian.transposed());
        SparseRows rows = new SparseRows(jacobian.size());
        for (int p = 0; p < jacobian.size(); p++) {
            for (SparseMatrix half : halves) {
                addRow(half, p, rows);
            }
            rows.endRow(0.5);
        }
        return rows.build();
    }

    /** H − μI. */
    private static SparseMatrix shifted(SparseMatrix symmetric, double bound) {
        SparseRows rows = new SparseRows(symmetric.size());
        for (int p = 0; p < symmetric.size(); p++) {
            addRow(symmetric, p, rows);
            rows.add(p, -bound);
            rows.endRow(1);
        }
        return rows.build();
    }

    private static void addRow(SparseMatrix matrix, int row, SparseRows rows) {
        Sparsity places = matrix.sparsity();
        for (int entry = places.start(row); entry < places.end(row); entry++) {
            rows.addProduct(places.column(entry), 1, matrix.high()[entry], matrix.low()[entry]);
        }
    }
}
