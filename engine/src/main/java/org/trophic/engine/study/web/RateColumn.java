package org.trophic.engine.study.web;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.Header;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** A model's {@code growth} or {@code biomass} that is the header of a column, as in {@code growth: Growth}. */
record RateColumn(Value header) {
    /** Null if the model gives numbers, or neither key. */
    static @Nullable RateColumn of(Section model) {
        return Stream.of("biomass", "growth")
                .flatMap(key -> model.find(key).stream())
                .filter(Value::isWord)
                .findFirst()
                .map(RateColumn::new)
                .orElse(null);
    }

    String key() {
        return header.lastKey();
    }

    Bounds bounds() {
        return key().equals("biomass") ? Bounds.POSITIVE : Bounds.ANY;
    }

    /** The column's place in the file. Its header is the matrix's own, or else the nearest above the matrix in the whole sheet. */
    int placeBeside(MatrixTable matrix, DataTable sheet) {
        String own = Names.match(header.text(), matrix.columnNames());
        if (own != null) {
            return matrix.origin(matrix.columnNames().indexOf(own));
        }
        DataTable.Row first = matrix.rows().get(0);
        Header nearest = new Header(sheet, sheet.rows().get(0));
        for (DataTable.Row row : sheet.rows().stream()
                .takeWhile(above -> above.line() < first.line())
                .toList()) {
            Header above = new Header(sheet, row);
            if (above.find(header) != Header.ABSENT || nearest.find(header) == Header.ABSENT) {
                nearest = above;
            }
        }
        return sheet.origin(nearest.get(header));
    }

    /** Its values in the rows of the matrix. */
    double[] read(MatrixTable matrix, DataTable sheet, int place) {
        Set<Integer> lines = matrix.rows().stream().map(DataTable.Row::line).collect(Collectors.toSet());
        header.note("read from column " + (place + 1) + " of the file");
        return sheet.rows().stream()
                .filter(row -> lines.contains(row.line()))
                .mapToDouble(row -> sheet.number(row, place - sheet.origin(0), bounds()))
                .toArray();
    }
}
