package org.trophic.engine.metrics;

import java.util.Iterator;
import java.util.List;
import org.trophic.engine.batch.Block;
import org.trophic.engine.setup.Output;

/** Counts the signs of direct and net effects between different populations, within and between patches. */
final class SignSwitches {
    /** The counts for each kind of pair, in the order of the output's fields. */
    private static final int NET = 0;

    private static final int DIRECT = 2;
    private static final int SWITCHED = 4;
    private static final int COUNTS = 6;

    private SignSwitches() {}

    static void add(Sheet sheet) {
        List<Block> fields = sheet.add(Output.SIGN_SWITCHES);
        for (int lane : sheet.okLanes()) {
            int[] counts = counts(sheet, lane);
            for (int field = 0; field < counts.length; field++) {
                fields.get(field).set(0, lane, counts[field]);
            }
        }
    }

    /** Positive over negative net effects, and the shares of the positive and of the negative direct effects that switch. */
    static void addRates(Sheet sheet) {
        List<Block> fields = sheet.add(Output.SIGN_RATES);
        for (int lane : sheet.okLanes()) {
            int[] counts = counts(sheet, lane);
            Iterator<Block> field = fields.iterator();
            for (int first = 0; first < counts.length; first += COUNTS) {
                field.next().set(0, lane, ratio(counts[first + NET], counts[first + NET + 1]));
                field.next().set(0, lane, ratio(counts[first + SWITCHED], counts[first + DIRECT]));
                field.next().set(0, lane, ratio(counts[first + SWITCHED + 1], counts[first + DIRECT + 1]));
            }
        }
    }

    private static double ratio(int part, int whole) {
        return whole == 0 ? Double.NaN : (double) part / whole;
    }

    private static int[] counts(Sheet sheet, int lane) {
        int size = sheet.setup.populations();
        int species = sheet.setup.species();
        double[] direct = sheet.directEffects(lane);
        double[] net = sheet.netEffects(lane);
        int[] counts = new int[2 * COUNTS];
        for (int p = 0; p < size; p++) {
            int home = p - p % species;
            for (int q = 0; q < size; q++) {
                if (p != q) {
                    count(
                            counts,
                            q >= home && q < home + species ? 0 : COUNTS,
                            direct[p * size + q],
                            net[p * size + q]);
                }
            }
        }
        return counts;
    }

    private static void count(int[] counts, int first, double direct, double net) {
        if (net != 0) {
            counts[first + NET + (net > 0 ? 0 : 1)]++;
        }
        if (direct == 0) {
            return;
        }
        counts[first + DIRECT + (direct > 0 ? 0 : 1)]++;
        if (net != 0 && (net > 0) != (direct > 0)) {
            counts[first + SWITCHED + (direct > 0 ? 0 : 1)]++;
        }
    }
}
