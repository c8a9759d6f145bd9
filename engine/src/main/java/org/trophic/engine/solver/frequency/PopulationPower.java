package org.trophic.engine.solver.frequency;

import java.util.Arrays;
import java.util.OptionalInt;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Survivors;

/** The spectrum of each population, and each species' synchrony at each frequency. With Z = (iω − J)⁻¹ L, S = 2 Re Z Zᴴ. */
public final class PopulationPower {
    /** The square of a smaller one is lost, like a variance that underflows. */
    static final double MIN_AMPLITUDE = 1e-140;

    /** By frequency and population. */
    public final double[][] power;

    /** By frequency and species: the mean of S_pq / √(S_pp S_qq) over the pairs of occupied patches; NaN if one has no power. */
    public final double[][] synchrony;

    public final double error;
    private final NoisySystem system;

    /** In each row of Z, at one frequency. */
    private final int width;

    public PopulationPower(NoisySystem system, double[] frequencies, PopulationIndex index, Survivors survivors)
            throws Rejection {
        this.system = system;
        width = 2 * system.columns.size();
        power = Matrices.zero(frequencies.length, index.size());
        synchrony = Matrices.zero(frequencies.length, index.species());
        Arrays.stream(synchrony).forEach(row -> Arrays.fill(row, Double.NaN));
        error = Bands.solve(system, frequencies, system.columns.size(), (first, omegas) -> {
            Resolvent.Solution solution = system.resolvent.solve(omegas, sides(omegas), this::sizes);
            double[][] rows = solution.values().high();
            for (int lane = 0; lane < omegas.length; lane++) {
                for (int row = 0; row < rows.length; row++) {
                    double amplitude = norm(rows[row], lane);
                    power[first + lane][system.reached[row]] =
                            amplitude < MIN_AMPLITUDE ? 0 : 2 * amplitude * amplitude;
                }
                for (int i = 0; i < index.species(); i++) {
                    synchrony[first + lane][i] =
                            meanCorrelation(rows, lane, survivors.among(index.ofSpecies(i)), power[first + lane]);
                }
            }
            return solution.error();
        });
    }

    /** A population that noise reaches, but whose power underflows or cancels at some frequency. */
    public OptionalInt firstLost() {
        return Arrays.stream(system.reached)
                .filter(p -> Arrays.stream(power).anyMatch(row -> row[p] == 0))
                .findFirst();
    }

    private double[][] sides(double[] omegas) {
        double[][] sides = Matrices.zero(system.reached.length, width * omegas.length);
        int place = 0;
        for (double omega : omegas) {
            for (NoisySystem.Column column : system.columns) {
                double gain = column.gain(omega);
                for (int i = 0; i < column.rows().length; i++) {
                    sides[column.rows()[i]][place] = gain * column.amplitudes()[i];
                }
                place += 2;
            }
        }
        return sides;
    }

    private double[] sizes(PreciseMatrix values, double[][] correction) {
        double[] sizes = new double[correction[0].length / width];
        for (int row = 0; row < correction.length; row++) {
            for (int lane = 0; lane < sizes.length; lane++) {
                sizes[lane] = Math.max(sizes[lane], norm(correction[row], lane) / norm(values.high()[row], lane));
            }
        }
        return sizes;
    }

    private double norm(double[] row, int lane) {
        double square = 0;
        for (int place = lane * width; place < (lane + 1) * width; place++) {
            square += row[place] * row[place];
        }
        return Math.sqrt(square);
    }

    /** The products of all pairs of unit rows add up to the square of their sum, less their number. */
    private double meanCorrelation(double[][] rows, int lane, int[] members, double[] powers) {
        if (members.length < 2 || Arrays.stream(members).anyMatch(p -> powers[p] == 0)) {
            return Double.NaN;
        }
        double[] sum = new double[width];
        for (int p : members) {
            double[] row = rows[Arrays.binarySearch(system.reached, p)];
            LaneMath.addMultiple(sum, 1 / norm(row, lane), Arrays.copyOfRange(row, lane * width, (lane + 1) * width));
        }
        double square = Arrays.stream(sum).map(part -> part * part).sum();
        return Math.min(1, (square - members.length) / (members.length * (members.length - 1.0)));
    }
}
