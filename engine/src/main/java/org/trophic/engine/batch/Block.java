package org.trophic.engine.batch;

import java.util.Arrays;
import java.util.List;
import org.jetbrains.annotations.ApiStatus;

/** One quantity with {@code width} entries for each of several scenarios (lanes). An entry's lanes lie side by side. */
public final class Block {
    private final int width;
    private final int lanes;
    final double[] values;

    Block(int width, int lanes) {
        this.width = width;
        this.lanes = lanes;
        this.values = new double[Math.multiplyExact(width, lanes)];
    }

    /** A block in which every value is missing (NaN). */
    public static Block missing(int width, int lanes) {
        Block block = new Block(width, lanes);
        Arrays.fill(block.values, Double.NaN);
        return block;
    }

    /** A block with a copy of these entries, each of which has a value for every lane. */
    public static Block of(List<double[]> entries, int lanes) {
        Block block = new Block(entries.size(), lanes);
        for (int entry = 0; entry < block.width; entry++) {
            block.setLanes(entry, 0, entries.get(entry));
        }
        return block;
    }

    public int width() {
        return width;
    }

    public int lanes() {
        return lanes;
    }

    public double get(int entry, int lane) {
        return values[entry * lanes + lane];
    }

    public void set(int entry, int lane, double value) {
        values[entry * lanes + lane] = value;
    }

    /** All entries of one scenario. */
    public double[] lane(int lane) {
        double[] entries = new double[width];
        for (int entry = 0; entry < width; entry++) {
            entries[entry] = values[entry * lanes + lane];
        }
        return entries;
    }

    public void setLane(int lane, double[] entries) {
        for (int entry = 0; entry < width; entry++) {
            values[entry * lanes + lane] = entries[entry];
        }
    }

    public void setLane(int lane, double[][] matrix) {
        int entry = 0;
        for (double[] row : matrix) {
            for (double value : row) {
                set(entry++, lane, value);
            }
        }
    }

    /** Makes all entries of one scenario missing. */
    @ApiStatus.Internal
    public void clearLane(int lane) {
        for (int entry = 0; entry < width; entry++) {
            set(entry, lane, Double.NaN);
        }
    }

    /** Copies one entry of {@code count} consecutive lanes to the start of {@code target}. */
    public void copyLanes(int entry, int firstLane, int count, double[] target) {
        copyLanes(entry, firstLane, count, target, 0);
    }

    /** As {@link #copyLanes(int, int, int, double[])}, to the place {@code start}. */
    @ApiStatus.Internal
    public void copyLanes(int entry, int firstLane, int count, double[] target, int start) {
        System.arraycopy(values, entry * lanes + firstLane, target, start, count);
    }

    /** Sets one entry of consecutive lanes. */
    public void setLanes(int entry, int firstLane, double[] source) {
        System.arraycopy(source, 0, values, entry * lanes + firstLane, source.length);
    }

    /** This block with the given lanes missing. It is copied only if there are any. */
    public Block without(int[] cleared) {
        if (cleared.length == 0) {
            return this;
        }
        Block copy = new Block(width, lanes);
        System.arraycopy(values, 0, copy.values, 0, values.length);
        for (int entry = 0; entry < width; entry++) {
            for (int lane : cleared) {
                copy.set(entry, lane, Double.NaN);
            }
        }
        return copy;
    }
}
