package org.trophic.engine.solver.frequency;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.PreciseVector;

/**
 * The spectrum of a sum Σ v_p B_p. With y = (iω − Jᵀ)⁻¹ v it is 2 ‖Lᵀ y‖², which takes one column for each frequency, however much noise
 * there is.
 */
public final class TotalPower {
    /** Relative to the amplitude if none of its terms cancelled: below this, it is zero but for rounding. */
    private static final double CANCELLED = 1e-20;

    /** Likewise: an amplitude below this is refined no further than one that has this size. */
    private static final double MIN_RESOLVED = 1e-14;

    public final double[] power;
    public final double error;
    private final NoisySystem system;

    /** {@code weights} is v, for all populations. */
    public TotalPower(NoisySystem system, double[] frequencies, double[] weights) throws Rejection {
        this.system = system;
        power = new double[frequencies.length];
        Resolvent adjoint = system.resolvent.transposed();
        error = Bands.solve(system, frequencies, 1, (first, omegas) -> {
            double[][] sides = new double[system.reached.length][];
            Arrays.setAll(
                    sides,
                    row -> IntStream.range(0, 2 * omegas.length)
                            .mapToDouble(part -> part % 2 == 0 ? weights[system.reached[row]] : 0)
                            .toArray());
            Resolvent.Solution solution =
                    adjoint.solve(omegas, sides, (values, correction) -> sizes(omegas, values, correction));
            double[] amplitudes = amplitudes(omegas, solution.values(), false);
            double[] bounds = amplitudes(omegas, solution.values(), true);
            for (int lane = 0; lane < omegas.length; lane++) {
                boolean resolved = amplitudes[lane] > Math.max(PopulationPower.MIN_AMPLITUDE, CANCELLED * bounds[lane]);
                power[first + lane] = resolved ? 2 * amplitudes[lane] * amplitudes[lane] : 0;
            }
            return solution.error();
        });
    }

    private double[] sizes(double[] omegas, PreciseMatrix values, double[][] correction) {
        double[] amplitudes = amplitudes(omegas, values, false);
        double[] bounds = amplitudes(omegas, values, true);
        double[] sizes = amplitudes(omegas, PreciseMatrix.of(correction), true);
        Arrays.setAll(sizes, lane -> sizes[lane] / (amplitudes[lane] + MIN_RESOLVED * bounds[lane]));
        return sizes;
    }

    /** ‖Lᵀ y‖ at each frequency; or if {@code uncancelled}, ‖|L|ᵀ |y|‖. */
    private double[] amplitudes(double[] omegas, PreciseMatrix values, boolean uncancelled) {
        double[][] magnitudes = uncancelled ? Matrices.magnitudes(values.high()) : values.high();
        double[] squares = new double[omegas.length];
        for (NoisySystem.Column column : system.columns) {
            PreciseVector sum = PreciseVector.zero(2 * omegas.length);
            for (int i = 0; i < column.rows().length; i++) {
                int row = column.rows()[i];
                if (uncancelled) {
                    LaneMath.addMultiple(sum.high(), Math.abs(column.amplitudes()[i]), magnitudes[row]);
                } else {
                    DoubleDouble.addMultiple(
                            sum.high(), sum.low(), column.amplitudes()[i], 0, values.high()[row], values.low()[row]);
                }
            }
            for (int part = 0; part < sum.size(); part++) {
                double amplitude = column.gain(omegas[part / 2]) * sum.rounded(part);
                squares[part / 2] += amplitude * amplitude;
            }
        }
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }
}
