package org.trophic.engine.model.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseRows;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Setup;

/**
 * The noise of a group's scenarios. A source with the amplitudes a and the correlations ρ has Q_pq = ρ_pq a_p a_q.
 * Products are kept in double-double precision, so that perfectly correlated noise keeps its rank of one.
 */
public final class NoiseMatrix {
    private final Setup setup;
    private final Block amplitudes;
    private final Block correlations;
    private final @Nullable Block scales;
    private final @Nullable Block timescales;
    private final PopulationIndex index;
    private final double[][] distances;

    public NoiseMatrix(Setup setup, Group group) {
        this.setup = setup;
        amplitudes = group.block(ModelBlocks.NOISE_AMPLITUDE);
        correlations = group.block(ModelBlocks.NOISE_CORRELATION);
        scales = group.blocks().get(ModelBlocks.NOISE_SCALE);
        timescales = group.blocks().get(ModelBlocks.NOISE_TIMESCALE);
        index = PopulationIndex.of(setup);
        distances =
                scales == null ? new double[0][] : setup.landscape().distances().matrix();
    }

    public List<Noise.Source> sources() {
        return setup.noise().sources();
    }

    /** 0 for white noise. */
    public double timescale(Noise.Source source, int lane) {
        return timescales == null ? 0 : timescales.get(source.entry(), lane);
    }

    /** The chosen sources under their timescales, ascending. */
    public Map<Double, List<Noise.Source>> byTimescale(List<Noise.Source> chosen, int lane) {
        return chosen.stream()
                .collect(Collectors.groupingBy(source -> timescale(source, lane), TreeMap::new, Collectors.toList()));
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
        double correlation = i == j ? 1 : correlation(source, source.populations()[i], source.populations()[j], lane);
        DoubleDouble.addProduct(high, low, element, correlation, own * other, Math.fma(own, other, -(own * other)));
    }

    private double correlation(Noise.Source source, int p, int q, int lane) {
        double given = correlations.get(source.entry(), lane);
        double scale = scale(source, lane);
        return scale == 0
                ? given
                : (index.speciesOf(p) == index.speciesOf(q) ? 1 : given)
                        * SpatialCorrelation.at(distances[index.patchOf(p)][index.patchOf(q)], scale);
    }

    private double scale(Noise.Source source, int lane) {
        return scales == null ? 0 : scales.get(source.entry(), lane);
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

    /** The root of the source's Q times {@code factor}. */
    public NoiseRoot root(Noise.Source source, int lane, double factor) throws Rejection {
        int[] hit = source.populations();
        double[] own = IntStream.range(0, hit.length)
                .mapToDouble(i -> amplitude(source, i, lane))
                .toArray();
        double scale = scale(source, lane);
        double[][] spatial = scale == 0
                ? new double[][] {{1}}
                : SpatialCorrelation.root(
                        distances,
                        Arrays.stream(hit).map(index::patchOf).distinct().toArray(),
                        scale);
        return new NoiseRoot(own, correlations.get(source.entry(), lane), spatial, factor);
    }

    private double amplitude(Noise.Source source, int i, int lane) {
        return amplitudes.get(source.firstAmplitude() + i, lane);
    }
}
