package org.trophic.engine.numeric;

import java.util.Arrays;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** A sparse square matrix in double-double precision. */
public record SparseMatrix(Sparsity sparsity, double[] high, double[] low) {
    private static final int MAX_BALANCING_SWEEPS = 100;

    /** Compresses a normalized matrix given row by row in one array; {@code denseLow} is null for plain doubles. */
    public static SparseMatrix of(int size, double[] denseHigh, double @Nullable [] denseLow) {
        Sparsity sparsity = Sparsity.of(size, denseHigh);
        double[] high = new double[sparsity.entries()];
        double[] low = new double[high.length];
        for (int row = 0; row < size; row++) {
            for (int entry = sparsity.start(row); entry < sparsity.end(row); entry++) {
                int place = row * size + sparsity.column(entry);
                high[entry] = denseHigh[place];
                low[entry] = denseLow == null ? 0 : denseLow[place];
            }
        }
        return new SparseMatrix(sparsity, high, low);
    }

    public static SparseMatrix of(PreciseMatrix matrix) {
        int size = matrix.size();
        double[] high = new double[size * size];
        double[] low = new double[size * size];
        for (int row = 0; row < size; row++) {
            System.arraycopy(matrix.high()[row], 0, high, row * size, size);
            System.arraycopy(matrix.low()[row], 0, low, row * size, size);
        }
        return of(size, high, low);
    }

    public int size() {
        return sparsity.size();
    }

    /** Rounded to doubles. */
    public double[][] dense() {
        return spread(high);
    }

    /** Rounded to doubles, for variables that are measured in the given units. */
    @ApiStatus.Internal
    public double[][] denseIn(double[] units) {
        double[][] matrix = dense();
        for (int p = 0; p < matrix.length; p++) {
            for (int q = 0; q < matrix.length; q++) {
                matrix[p][q] *= units[q] / units[p];
            }
        }
        return matrix;
    }

    /** Rounded to doubles. */
    @ApiStatus.Internal
    public double[] diagonal() {
        double[] diagonal = new double[size()];
        for (int row = 0; row < size(); row++) {
            for (int entry = sparsity.start(row); entry < sparsity.end(row); entry++) {
                if (sparsity.column(entry) == row) {
                    diagonal[row] = high[entry];
                }
            }
        }
        return diagonal;
    }

    public PreciseMatrix precise() {
        return new PreciseMatrix(spread(high), spread(low));
    }

    public SparseMatrix transposed() {
        return of(precise().transposed());
    }

    /** The rows and columns with the given ascending indices. */
    public SparseMatrix block(int[] members) {
        if (members.length == size()) {
            return this;
        }
        PreciseMatrix block = PreciseMatrix.zero(members.length);
        for (int row = 0; row < members.length; row++) {
            for (int entry = sparsity.start(members[row]); entry < sparsity.end(members[row]); entry++) {
                int column = Arrays.binarySearch(members, sparsity.column(entry));
                if (column >= 0) {
                    block.high()[row][column] = high[entry];
                    block.low()[row][column] = low[entry];
                }
            }
        }
        return of(block);
    }

    /** A similar matrix whose rows and columns have like sizes, which makes eigenvalues more accurate (Osborne 1960). */
    public SparseMatrix balanced() {
        SparseMatrix balanced = new SparseMatrix(sparsity, high.clone(), low.clone());
        for (int sweep = 0; sweep < MAX_BALANCING_SWEEPS; sweep++) {
            if (!balanced.balanceOnce()) {
                break;
            }
        }
        return balanced;
    }

    private boolean balanceOnce() {
        double[] rows = new double[size()];
        double[] columns = new double[size()];
        for (int row = 0; row < size(); row++) {
            for (int entry = sparsity.start(row); entry < sparsity.end(row); entry++) {
                double magnitude = sparsity.column(entry) == row ? 0 : Math.abs(high[entry]);
                rows[row] += magnitude;
                columns[sparsity.column(entry)] += magnitude;
            }
        }
        // All indices move at once, so each goes half of the way. Powers of two lose no digit.
        int[] exponents = new int[size()];
        Arrays.setAll(
                exponents,
                i -> rows[i] > 0 && columns[i] > 0
                        ? (Math.getExponent(rows[i]) - Math.getExponent(columns[i])) / 4
                        : 0);
        for (int row = 0; row < size(); row++) {
            for (int entry = sparsity.start(row); entry < sparsity.end(row); entry++) {
                high[entry] = Math.scalb(high[entry], exponents[sparsity.column(entry)] - exponents[row]);
                low[entry] = Math.scalb(low[entry], exponents[sparsity.column(entry)] - exponents[row]);
            }
        }
        return Arrays.stream(exponents).anyMatch(exponent -> exponent != 0);
    }

    /** The product with {@code right}, not normalized. */
    public PreciseMatrix times(PreciseMatrix right) {
        PreciseMatrix product = PreciseMatrix.of(Matrices.zero(size(), right.high()[0].length));
        for (int row = 0; row < size(); row++) {
            for (int entry = sparsity.start(row); entry < sparsity.end(row); entry++) {
                int k = sparsity.column(entry);
                DoubleDouble.addMultiple(
                        product.high()[row],
                        product.low()[row],
                        high[entry],
                        low[entry],
                        right.high()[k],
                        right.low()[k]);
            }
        }
        return product;
    }

    private double[][] spread(double[] values) {
        double[][] dense = Matrices.zero(size());
        for (int row = 0; row < size(); row++) {
            for (int entry = sparsity.start(row); entry < sparsity.end(row); entry++) {
                dense[row][sparsity.column(entry)] = values[entry];
            }
        }
        return dense;
    }
}
