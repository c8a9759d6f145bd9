package org.trophic.engine.model.lanes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some of a scenario's equation as a list of coefficients, each with its kind and place. One that is 0 is left out. */
final class Terms {
    /** What a term with the population p and the other population q stands for. */
    enum Kind {
        /** That of the species p. */
        PACE,
        GROWTH,
        /** Of q on p. */
        EFFECT,
        /** On the link through which p eats q, as is the saturation. */
        GAIN,
        SATURATION,
        /** On the link through which q eats p. */
        LOSS,
        INTERFERENCE,
        /** The Hill exponent less 1. */
        HILL_EXCESS,
        /** The biomass from which the growth rate follows. */
        OBSERVED,
        /** Says only that p would rest at its observed biomass without dispersal. */
        RESTS_AS_OBSERVED,
        /** Says only that all patches have the same coefficients. */
        EQUAL_PATCHES,
        /** From p for q. */
        LEAVING,
        /** At p from q. */
        ARRIVING;

        boolean hasLowPart() {
            return this == GROWTH || this == ARRIVING;
        }
    }

    /** The kinds and places. Scenarios that have the same can be solved side by side. */
    static final class Form {
        private static final Kind[] KINDS = Kind.values();
        private static final int WIDTH = 3;

        private final int[] packed;
        private final int hash;

        private Form(int[] packed) {
            this.packed = packed;
            hash = Arrays.hashCode(packed);
        }

        int size() {
            return packed.length / WIDTH;
        }

        Kind kind(int term) {
            return KINDS[packed[WIDTH * term]];
        }

        int population(int term) {
            return packed[WIDTH * term + 1];
        }

        int other(int term) {
            return packed[WIDTH * term + 2];
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Form that && Arrays.equals(packed, that.packed);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private final int[] packed;
    final double[] high;
    final double[] low;
    private int size;

    Terms(int capacity) {
        packed = new int[Form.WIDTH * capacity];
        high = new double[capacity];
        low = new double[capacity];
    }

    void add(Kind kind, int p, int q, double value) {
        add(kind, p, q, value, 0);
    }

    @SuppressWarnings("EnumOrdinal") // never stored
    void add(Kind kind, int p, int q, double value, double valueLow) {
        if (value != 0) {
            packed[Form.WIDTH * size] = kind.ordinal();
            packed[Form.WIDTH * size + 1] = p;
            packed[Form.WIDTH * size + 2] = q;
            high[size] = value;
            low[size++] = valueLow;
        }
    }

    /** {@code likely} itself if it is that, which is quicker to tell than to make another. */
    Form form(@Nullable Form likely) {
        int length = Form.WIDTH * size;
        return likely != null && Arrays.equals(packed, 0, length, likely.packed, 0, likely.packed.length)
                ? likely
                : new Form(Arrays.copyOf(packed, length));
    }
}
