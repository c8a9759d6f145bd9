package org.trophic.engine.solver.lyapunov;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.noise.NoiseMatrix;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.RefinedSolver;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseRows;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.setup.Noise;

/**
 * Turns the Q of white noise into the one that gives the covariance under noise with a timescale τ: X + Xᵀ, with
 * X = (I − τJ)⁻¹ Q / 2. That need not be positive semidefinite.
 */
final class Colouring {
    private final SparseMatrix jacobian;

    /** That of the last timescale, since a partition asks for one source after another. */
    private @Nullable RefinedSolver solver;

    private double solversTimescale;

    /** The Jacobian is stable. */
    Colouring(SparseMatrix jacobian) {
        this.jacobian = jacobian;
    }

    /** The sum for the chosen sources, whatever their colours. */
    SparseMatrix of(NoiseMatrix noise, List<Noise.Source> chosen, int lane) throws Rejection {
        Map<Double, List<Noise.Source>> byTimescale = noise.byTimescale(chosen, lane);
        if (byTimescale.keySet().stream().allMatch(timescale -> timescale == 0)) {
            return noise.of(chosen, lane);
        }
        PreciseMatrix sum = PreciseMatrix.zero(jacobian.size());
        for (Map.Entry<Double, List<Noise.Source>> alike : byTimescale.entrySet()) {
            SparseMatrix white = noise.of(alike.getValue(), lane);
            int[] hit = alike.getValue().stream()
                    .flatMapToInt(source -> Arrays.stream(source.populations()))
                    .distinct()
                    .toArray();
            PreciseMatrix filtered = filtered(columns(white.precise(), hit), alike.getKey());
            for (int p = 0; p < sum.size(); p++) {
                for (int k = 0; k < hit.length; k++) {
                    addHalves(sum, p, hit[k], 1, filtered.high()[p][k], filtered.low()[p][k]);
                }
            }
        }
        return normalized(sum);
    }

    /** For Q = v vᵀ, which takes just one column. */
    SparseMatrix ofOuterProduct(double[] vector, double timescale) throws Rejection {
        PreciseMatrix filtered = filtered(
                PreciseMatrix.of(Arrays.stream(vector)
                        .mapToObj(value -> new double[] {value})
                        .toArray(double[][]::new)),
                timescale);
        PreciseMatrix sum = PreciseMatrix.zero(vector.length);
        for (int p = 0; p < vector.length; p++) {
            for (int q = 0; q < vector.length; q++) {
                if (vector[q] != 0) {
                    addHalves(sum, p, q, vector[q], filtered.high()[p][0], filtered.low()[p][0]);
                }
            }
        }
        return normalized(sum);
    }

    /** (I − τJ)⁻¹ times the columns. */
    private PreciseMatrix filtered(PreciseMatrix columns, double timescale) throws Rejection {
        if (timescale == 0) {
            return columns;
        }
        if (solver == null || solversTimescale != timescale) {
            solver = new RefinedSolver(scaledLessIdentity(timescale));
            solversTimescale = timescale;
        }
        RefinedSolver.Solution solution = solver.solve(columns);
        if (solution == null) {
            throw Rejection.failed(
                    "the coloured noise did not converge: its timescale and the rates span too many decades");
        }
        return solution.precise();
    }

    private SparseMatrix scaledLessIdentity(double factor) {
        Sparsity places = jacobian.sparsity();
        SparseRows rows = new SparseRows(places.size(), places.entries());
        for (int p = 0; p < places.size(); p++) {
            for (int entry = places.start(p); entry < places.end(p); entry++) {
                rows.addProduct(places.column(entry), factor, jacobian.high()[entry], jacobian.low()[entry]);
            }
            rows.add(p, -1);
            rows.endRow(1);
        }
        return rows.build();
    }

    private static PreciseMatrix columns(PreciseMatrix matrix, int[] chosen) {
        UnaryOperator<double[][]> pick = rows -> Arrays.stream(rows)
                .map(row -> Arrays.stream(chosen).mapToDouble(q -> row[q]).toArray())
                .toArray(double[][]::new);
        return new PreciseMatrix(pick.apply(matrix.high()), pick.apply(matrix.low()));
    }

    private static void addHalves(PreciseMatrix sum, int p, int q, double factor, double high, double low) {
        DoubleDouble.addProduct(sum.high()[p], sum.low()[p], q, factor / 2, high, low);
        DoubleDouble.addProduct(sum.high()[q], sum.low()[q], p, factor / 2, high, low);
    }

    private static SparseMatrix normalized(PreciseMatrix sum) {
        for (int p = 0; p < sum.size(); p++) {
            DoubleDouble.normalize(sum.high()[p], sum.low()[p]);
        }
        return SparseMatrix.of(sum);
    }
}
