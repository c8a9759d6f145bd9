package org.trophic.engine.chart;

import java.util.function.IntPredicate;

final class Bisection {
    private Bisection() {}

    /** The first index that passes a test which all later ones pass too, or else {@code size}. */
    static int firstThat(IntPredicate passes, int size) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
