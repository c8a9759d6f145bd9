package org.trophic.engine.study.design;

import org.hipparchus.random.SobolSequenceGenerator;
import org.trophic.engine.numeric.Hashes;

/** Sobol's sequence with the direction numbers of Joe and Kuo (2008), and with Owen's (1995) nested scrambling. */
final class Sobol {
    /** One hash has a coin for each of the 63 branchings of so many digits. */
    private static final int DIGITS_PER_HASH = 6;

    private final int[][] directions;

    Sobol(int dimensions) {
        directions = new int[dimensions][Drawn.DIGITS];
        SobolSequenceGenerator generator = new SobolSequenceGenerator(dimensions);
        for (int digit = 0; digit < Drawn.DIGITS; digit++) {
            // The generator counts in Gray code, where this is the point with just that digit set.
            double[] point = generator.skipTo((2 << digit) - 1);
            for (int dimension = 0; dimension < dimensions; dimension++) {
                directions[dimension][digit] = (int) (point[dimension] * Drawn.CELLS);
            }
        }
    }

    int cell(int point, int dimension) {
        int cell = 0;
        for (int rest = point; rest != 0; rest &= rest - 1) {
            cell ^= directions[dimension][Integer.numberOfTrailingZeros(rest)];
        }
        return cell;
    }

    /** Flips each digit by a coin that depends on all the digits before it. */
    static int scrambled(int cell, long key) {
        int path = Drawn.CELLS | cell;
        int flips = 0;
        for (int left = Drawn.DIGITS; left > 0; left -= DIGITS_PER_HASH) {
            long coins = Hashes.mix(key + (path >>> left));
            int branch = 1;
            for (int digit = left - 1; digit >= left - DIGITS_PER_HASH; digit--) {
                flips |= (int) ((coins >>> branch) & 1) << digit;
                branch = 2 * branch + ((cell >>> digit) & 1);
            }
        }
        return cell ^ flips;
    }
}
