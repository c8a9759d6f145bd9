package org.trophic.engine.model.noise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseRows;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.setup.Setup;

/**
 * The noise of a group's scenarios. A source with the amplitudes a and the correlation ρ has Q_pq = ρ a_p a_q, and Q_pp = a_p².
 * Products are kept in double-double precision, so that perfectly correlated noise keeps its rank of one.
 */
public final class NoiseMatrix {
    private final Setup setup;
    private final Block amplitudes;
    private final Block correlations;

    public NoiseMatrix(Setup setup, Group group) {
        this.setup = setup;
        amplitudes = group.block(ModelBlocks.NOISE_AMPLITUDE);
        correlations = group.block(ModelBlocks.NOISE_CORRELATION);
    }

    public List<Noise.Source> sources() {
        return setup.noise().sources();
    }

    public void checkInRange(int lane) throws Rejection {
        for (Noise.Source source : sources()) {
            for (int i = 0; i < source.populations().length; i++) {
                if (Double.isNaN(amplitude(source, i, lane))) {
                    throw Rejection.failed("the noise on " + setup.describe(source.populations()[i])
                            + " is outside the range from 1e-100 to 1e100");
                }
            }
        }
    }

    /** The populations that get any noise. */
    public BitSet perturbed(int lane) {
        BitSet perturbed = new BitSet();
        for (Noise.Source source : sources()) {
            for (int i = 0; i < source.populations().length; i++) {
                if (amplitude(source, i, lane) != 0) {
                    perturbed.set(source.populations()[i]);
                }
            }
        }
        return perturbed;
    }

    /** Adds the source's Q for its {@code i}th and {@code j}th population to one element of a double-double vector. */
    public void addEntry(Noise.Source source, int i, int j, int lane, double[] high, double[] low, int element) {
        double own = amplitude(source, i, lane);
        double other = amplitude(source, j, lane);
        double correlation = i == j ? 1 : correlations.get(source.entry(), lane);
        DoubleDouble.addProduct(high, low, element, correlation, own * other, Math.fma(own, other, -(own * other)));
    }

    /** The sum of the sources' Q. */
    public SparseMatrix of(List<Noise.Source> chosen, int lane) {
        record Member(Noise.Source source, int i) {}
        List<List<Member>> byRow = Stream.<List<Member>>generate(ArrayList::new)
                .limit(setup.populations())
                .toList();
        for (Noise.Source source : chosen) {
            for (int i = 0; i < source.populations().length; i++) {
                byRow.get(source.populations()[i]).add(new Member(source, i));
            }
        }
        SparseRows rows = new SparseRows(byRow.size());
        for (List<Member> row : byRow) {
            for (Member member : row) {
                for (int j = 0; j < member.source.populations().length; j++) {
                    PreciseVector entry = entry(member.source, member.i, j, lane);
                    rows.addProduct(member.source.populations()[j], 1, entry.high()[0], entry.low()[0]);
                }
            }
            rows.endRow(1);
        }
        return rows.build();
    }

    /** The source's Q for its {@code i}th and {@code j}th population, as a vector of one element. */
    public PreciseVector entry(Noise.Source source, int i, int j, int lane) {
        PreciseVector entry = PreciseVector.zero(1);
        addEntry(source, i, j, lane, entry.high(), entry.low(), 0);
        return entry;
    }

    /**
     * Adds a random increment with the covariance Q · {@code step}. Independent draws get the pairwise correlation ρ when their
     * mean and the rest are scaled by the roots of the correlation matrix's eigenvalues.
     */
    public void addIncrement(int lane, double step, DoubleSupplier gaussian, double[] change) {
        for (Noise.Source source : sources()) {
            int count = source.populations().length;
            double correlation = correlations.get(source.entry(), lane);
            double[] draws = new double[count];
            double mean = 0;
            for (int i = 0; i < count; i++) {
                draws[i] = gaussian.getAsDouble();
                mean += draws[i] / count;
            }
            double common = Math.sqrt(step * Math.max(0, 1 + (count - 1) * correlation));
            double own = Math.sqrt(step * (1 - correlation));
            for (int i = 0; i < count; i++) {
                change[source.populations()[i]] +=
                        amplitude(source, i, lane) * (common * mean + own * (draws[i] - mean));
            }
        }
    }

    private double amplitude(Noise.Source source, int i, int lane) {
        return amplitudes.get(source.firstAmplitude() + i, lane);
    }
}
