package org.trophic.engine.study.design;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.Hashes;
import org.trophic.engine.study.Variable;

/** Points that follow from a seed. A stored sweep keeps only that, so the draws must never change. */
public final class Drawn implements Sample {
    static final int DIGITS = 30;

    /** A draw is one of so many equal cells of the unit interval. */
    static final int CELLS = 1 << DIGITS;

    public enum Kind {
        SOBOL,
        LATIN_HYPERCUBE,
        RANDOM,
        /** Saltelli's blocks: a point A, then A with each variable in turn taken from a second point B, then B. */
        SENSITIVITY;

        public static Kind labelled(String label) {
            return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** How many of a sample's points come from one that the study counts. */
        public int block(int variables) {
            return this == SENSITIVITY ? variables + 2 : 1;
        }
    }

    private final Kind kind;
    private final List<Variable> variables;
    private final int blocks;
    private final int block;
    private final long[] keys;
    private final @Nullable Sobol sobol;

    public Drawn(Kind kind, List<Variable> variables, int points, long seed) {
        this.kind = kind;
        this.variables = List.copyOf(variables);
        blocks = points;
        block = kind.block(variables.size());
        keys = new long[variables.size() * (kind == Kind.SENSITIVITY ? 2 : 1)];
        Arrays.setAll(keys, dimension -> Hashes.mix(~seed, dimension));
        sobol = kind == Kind.SOBOL || kind == Kind.SENSITIVITY ? new Sobol(keys.length) : null;
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public int size() {
        return blocks * block;
    }

    @Override
    public int valueIndex(int point, int variable) {
        int place = point % block;
        boolean fromB = place > 0 && (place == variable + 1 || place == block - 1);
        long cell = cell(point / block, fromB ? variables.size() + variable : variable);
        return (int) ((cell * variables.get(variable).size()) >>> DIGITS);
    }

    private long cell(int point, int dimension) {
        long key = keys[dimension];
        if (sobol != null) {
            return Sobol.scrambled(sobol.cell(point, dimension), key);
        }
        long chance = Hashes.mix(key, point) >>> 1;
        if (kind == Kind.RANDOM) {
            return chance % CELLS;
        }
        long stratum = Hashes.shuffled(point, blocks, key);
        // Only cells that lie wholly within the stratum.
        long first = (stratum * CELLS + blocks - 1) / blocks;
        return first + chance % ((stratum + 1) * CELLS / blocks - first);
    }

    /** The first are as even as any, and arrive first. Within a block only A and B have no values in common. */
    @Override
    public int[] spread(int most) {
        return IntStream.range(0, size())
                .filter(point -> point % block == 0 || point % block == block - 1)
                .limit(most)
                .toArray();
    }
}
