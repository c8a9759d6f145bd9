package org.trophic.engine.solver.frequency;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.RefinedSolver;
import org.trophic.engine.numeric.Refinement;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseRows;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.numeric.Threads;

/**
 * Solves (iω − A) X = B for a stable A and several ω side by side. One Schur form serves them all, with refinement. It is accurate only
 * relative to the largest entry, so a frequency that it cannot resolve, as far from the noise, gets a factorization of its own.
 * Thread-safe.
 *
 * @param schur null if there is no such form
 */
record Resolvent(SparseMatrix matrix, @Nullable SchurShifts schur) {
    /**
     * @param values each frequency's columns in turn, and each of those as a real and an imaginary part
     * @param error the largest last correction
     */
    record Solution(PreciseMatrix values, double error) {}

    /** How much a correction changes what is wanted of the solution, relatively, at each frequency. */
    interface Gauge {
        double[] sizes(PreciseMatrix values, double[][] correction);
    }

    Resolvent transposed() {
        return new Resolvent(matrix.transposed(), schur == null ? null : schur.transposed());
    }

    /** {@code sides} is laid out like the solution, with equally many columns for each frequency, and is real. */
    Solution solve(double[] omegas, double[][] sides, Gauge gauge) throws Rejection {
        int pairs = sides[0].length / 2 / omegas.length;
        PreciseMatrix values = PreciseMatrix.of(Matrices.zero(sides.length, sides[0].length));
        double[] bySchur = schur == null
                ? Arrays.stream(omegas).map(omega -> Double.NaN).toArray()
                : refine(schur, omegas, sides, values, gauge);
        int[] unresolved = IntStream.range(0, omegas.length)
                .filter(lane -> Double.isNaN(bySchur[lane]))
                .toArray();
        List<Double> alone = Threads.map(
                unresolved.length,
                2 * sides.length,
                Rejection.class,
                k -> solveAlone(omegas[unresolved[k]], sides, values, 2 * pairs * unresolved[k], pairs));
        return new Solution(
                values,
                DoubleStream.concat(
                                Arrays.stream(bySchur).filter(Double::isFinite),
                                alone.stream().mapToDouble(Double::doubleValue))
                        .max()
                        .orElseThrow());
    }

    /** Fills in the values. Returns each frequency's last correction, or NaN where it did not converge. */
    private double[] refine(SchurShifts form, double[] omegas, double[][] sides, PreciseMatrix values, Gauge gauge) {
        int width = sides[0].length / omegas.length;
        double[] byPair = IntStream.range(0, sides[0].length / 2)
                .mapToDouble(pair -> omegas[2 * pair / width])
                .toArray();
        System.arraycopy(form.solve(byPair, sides), 0, values.high(), 0, sides.length);
        Refinement.Problem problem = active -> {
            double[][] correction = form.solve(byPair, residual(byPair, sides, values));
            for (int p = 0; p < correction.length; p++) {
                for (int lane = 0; lane < active.length; lane++) {
                    if (!active[lane]) {
                        Arrays.fill(correction[p], width * lane, width * (lane + 1), 0);
                    }
                }
                DoubleDouble.correct(values.high()[p], values.low()[p], correction[p]);
            }
            return gauge.sizes(values, correction);
        };
        boolean[] all = new boolean[omegas.length];
        Arrays.fill(all, true);
        return Refinement.of(problem, all).errors();
    }

    /** B + A X − iω X. */
    private double[][] residual(double[] omegas, double[][] sides, PreciseMatrix values) {
        PreciseMatrix sum = matrix.times(values);
        for (int p = 0; p < sides.length; p++) {
            double[] high = sum.high()[p];
            double[] low = sum.low()[p];
            for (int re = 0; re < high.length; re += 2) {
                DoubleDouble.addProduct(
                        high, low, re, omegas[re / 2], values.high()[p][re + 1], values.low()[p][re + 1]);
                DoubleDouble.addProduct(high, low, re + 1, -omegas[re / 2], values.high()[p][re], values.low()[p][re]);
            }
            LaneMath.add(high, low, sides[p]);
            LaneMath.add(high, low);
        }
        return sum.high();
    }

    /** Replaces some columns of the values by the solution of a real system of twice the size. Returns its last correction. */
    private double solveAlone(double omega, double[][] sides, PreciseMatrix values, int first, int pairs)
            throws Rejection {
        double[][] right = Matrices.zero(2 * sides.length, pairs);
        for (int row = 0; row < right.length; row += 2) {
            double[] side = sides[row / 2];
            Arrays.setAll(right[row], pair -> side[first + 2 * pair]);
        }
        RefinedSolver.Solution solution = new RefinedSolver(shifted(omega)).solve(PreciseMatrix.of(right));
        if (solution == null) {
            throw Rejection.failed(String.format(
                    Locale.ROOT,
                    "the response at the frequency %.3g did not converge: the rates span too many decades",
                    omega / (2 * Math.PI)));
        }
        for (int row = 0; row < right.length; row++) {
            for (int pair = 0; pair < pairs; pair++) {
                values.high()[row / 2][first + 2 * pair + row % 2] =
                        solution.precise().high()[row][pair];
                values.low()[row / 2][first + 2 * pair + row % 2] =
                        solution.precise().low()[row][pair];
            }
        }
        return solution.error();
    }

    /** A − iω, with a row and a column for each real part, followed by one for its imaginary part. */
    private SparseMatrix shifted(double omega) {
        Sparsity places = matrix.sparsity();
        SparseRows rows = new SparseRows(2 * places.size(), 2 * (places.entries() + places.size()));
        for (int row = 0; row < 2 * places.size(); row++) {
            for (int entry = places.start(row / 2); entry < places.end(row / 2); entry++) {
                rows.addProduct(2 * places.column(entry) + row % 2, 1, matrix.high()[entry], matrix.low()[entry]);
            }
            rows.add(row % 2 == 0 ? row + 1 : row - 1, row % 2 == 0 ? omega : -omega);
            rows.endRow(1);
        }
        return rows.build();
    }
}
