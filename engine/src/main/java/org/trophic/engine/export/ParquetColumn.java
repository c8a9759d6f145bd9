package org.trophic.engine.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** One column of a row group. Text is held as its place in {@link #texts}, and a missing value as NaN. */
final class ParquetColumn {
    final String name;
    final Type type;
    final double[] values;
    final List<String> texts = new ArrayList<>();

    private final Map<String, Integer> places = new HashMap<>();
    private @Nullable String lastText;
    private double lastPlace = Double.NaN;

    ParquetColumn(Table.Column column, int rows) {
        name = column.name();
        values = new double[rows];
        // Counts stay below 2³¹, and R reads wider integers as a type of their own.
        type = switch (column.kind()) {
            case WHOLE -> Type.INT32;
            case NUMBER -> Type.DOUBLE;
            case TEXT -> Type.BYTE_ARRAY;
        };
    }

    SchemaElement schema() {
        SchemaElement element = new SchemaElement(name).setType(type).setRepetition_type(FieldRepetitionType.OPTIONAL);
        return type == Type.BYTE_ARRAY ? element.setConverted_type(ConvertedType.UTF8) : element;
    }

    @SuppressWarnings("ReferenceEquality") // only spares a look-up
    void set(int row, @Nullable String text) {
        if (text != lastText) {
            lastText = text;
            lastPlace = text == null ? Double.NaN : places.computeIfAbsent(text, this::add);
        }
        values[row] = lastPlace;
    }

    private int add(String text) {
        texts.add(text);
        return texts.size() - 1;
    }

    void clear() {
        texts.clear();
        places.clear();
        lastText = null;
        lastPlace = Double.NaN;
    }
}
