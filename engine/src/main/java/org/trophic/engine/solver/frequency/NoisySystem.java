package org.trophic.engine.solver.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.noise.NoiseMatrix;
import org.trophic.engine.model.noise.NoiseRoot;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.setup.Noise;

/** The populations that noise reaches, numbered from 0, with their Jacobian and the columns of an L for which L Lᵀ = Q. */
public final class NoisySystem {
    /** How far the chosen frequencies reach beyond the slowest and the fastest rate. */
    private static final double MARGIN = 10;

    /** One independent white or coloured process, and its amplitude on some of the populations. */
    record Column(int[] rows, double[] amplitudes, double timescale) {
        /** The factor on its amplitudes at this angular frequency. */
        double gain(double omega) {
            return 1 / StrictMath.hypot(1, omega * timescale);
        }
    }

    /** Their numbers among all populations. */
    final int[] reached;

    final List<Column> columns = new ArrayList<>();
    final Resolvent resolvent;

    /** {@code scales} are the positive sizes of the populations. */
    public NoisySystem(SparseMatrix jacobian, double[] scales, NoiseMatrix noise, int lane) throws Rejection {
        reached = jacobian.sparsity().affectedBy(noise.perturbed(lane)).stream().toArray();
        for (Noise.Source source : noise.sources()) {
            NoiseRoot root = noise.root(source, lane, 1);
            int[] rows = Arrays.stream(source.populations())
                    .map(p -> Arrays.binarySearch(reached, p))
                    .toArray();
            for (int column = 0; column < root.columns(); column++) {
                add(rows, root.column(column), noise.timescale(source, lane));
            }
        }
        SparseMatrix block = jacobian.block(reached);
        resolvent = new Resolvent(
                block,
                isSilent()
                        ? null
                        : SchurShifts.of(
                                block,
                                Arrays.stream(reached)
                                        .mapToDouble(p -> scales[p])
                                        .toArray()));
    }

    private void add(int[] rows, double[] amplitudes, double timescale) {
        int[] hit =
                IntStream.range(0, rows.length).filter(i -> amplitudes[i] != 0).toArray();
        if (hit.length > 0) {
            columns.add(new Column(
                    Arrays.stream(hit).map(i -> rows[i]).toArray(),
                    Arrays.stream(hit).mapToDouble(i -> amplitudes[i]).toArray(),
                    timescale));
        }
    }

    /** Whether no noise reaches anybody. */
    boolean isSilent() {
        return columns.isEmpty();
    }

    /** Evenly spaced on a logarithmic scale, over whole decades that hold the rates of the modes and of the noise. */
    public double[] suitableFrequencies(int count) {
        SchurShifts schur = resolvent.schur();
        DoubleStream ofModes = schur == null
                ? DoubleStream.of(1)
                : IntStream.range(0, reached.length)
                        .mapToDouble(i -> StrictMath.hypot(
                                schur.spectrum().real()[i], schur.spectrum().imaginary()[i]));
        DoubleSummaryStatistics rates = DoubleStream.concat(
                        ofModes, columns.stream().mapToDouble(column -> 1 / column.timescale))
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .summaryStatistics();
        double first = Math.floor(StrictMath.log10(rates.getMin() / (2 * Math.PI * MARGIN)));
        double last = Math.ceil(StrictMath.log10(rates.getMax() * MARGIN / (2 * Math.PI)));
        return IntStream.range(0, count)
                .mapToDouble(k -> StrictMath.pow(10, first + (last - first) * k / (count - 1)))
                .toArray();
    }
}
