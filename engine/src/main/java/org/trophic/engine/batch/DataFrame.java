package org.trophic.engine.batch;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Some rows of a table, by column. {@link DataFrames} gives their bytes. */
@ApiStatus.Internal
public record DataFrame(int rows, List<Column> columns) {
    public enum Type {
        INTEGER,
        NUMBER,
        TEXT
    }

    /**
     * One of its columns.
     *
     * @param values at least one for each row, and NaN where it is missing. For text, each is an index into {@code levels}
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Column(String name, Type type, double[] values, List<String> levels) {
        /** Empty if it is missing. */
        public String text(int row) {
            return Double.isNaN(values[row]) ? "" : levels.get((int) values[row]);
        }
    }

    /** Collects one column, in any order of its rows. */
    public static final class ColumnBuilder {
        private final String name;
        private final Type type;
        private double[] values = {};
        private Map<String, Integer> levels = new LinkedHashMap<>();

        public ColumnBuilder(String name, Type type) {
            this.name = name;
            this.type = type;
        }

        public void set(int row, double value) {
            if (row >= values.length) {
                values = Arrays.copyOf(values, Math.max(1, 2 * Integer.highestOneBit(row)));
            }
            values[row] = value;
        }

        public void set(int row, @Nullable String text) {
            set(row, text == null ? Double.NaN : levels.computeIfAbsent(text, absent -> levels.size()));
        }

        /** Hands over what it has, and starts anew. */
        public Column take() {
            Column column = new Column(name, type, values, List.copyOf(levels.keySet()));
            values = new double[values.length];
            levels = new LinkedHashMap<>();
            return column;
        }
    }

    /** About what it takes, in memory or encoded. Long texts can make it any size. */
    public long bytes() {
        long letters = columns.stream()
                .flatMap(column -> column.levels().stream())
                .mapToLong(String::length)
                .sum();
        return 2 * (letters + (long) rows * columns.size() * Double.BYTES);
    }

    public static DataFrame take(int rows, List<ColumnBuilder> columns) {
        return new DataFrame(rows, columns.stream().map(ColumnBuilder::take).toList());
    }
}
