package org.trophic.engine.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.table.Column;

/** The tidy form: one row for each number. A record without any gets one row, so that its status is not lost. */
final class LongTable implements RecordTable {
    private final List<FieldColumns> fields;
    private final Records records;
    private final Map<Dimension, List<String>> names = new EnumMap<>(Dimension.class);
    private final List<Dimension> dimensions;

    LongTable(Study study, List<FieldColumns> fields, Records records) {
        this.fields = fields;
        this.records = records;
        dimensions = fields.stream()
                .flatMap(field -> field.dimensions.stream())
                .distinct()
                .sorted()
                .toList();
        dimensions.forEach(dimension -> names.put(dimension, study.names(dimension)));
    }

    @Override
    public Stream<Column> columns() {
        List<Column> own = new ArrayList<>(List.of(Column.text("output")));
        dimensions.forEach(dimension ->
                own.add(isNamed(dimension) ? Column.text(dimension.label()) : Column.number(dimension.label())));
        records.statistics().forEach(name -> own.add(Column.number(name)));
        return Stream.of(
                        records.leading(own.stream().map(Column::name).collect(Collectors.toSet())),
                        own,
                        records.trailing())
                .flatMap(List::stream);
    }

    @Override
    public Records records() {
        return records;
    }

    @Override
    public void writeRecord(Cells cells) throws IOException {
        boolean written = false;
        int coordinate = 0;
        for (int field = 0; field < fields.size(); field++) {
            if (fields.get(field).field.isCoordinate()) {
                coordinate = field; // it comes before its series
                continue;
            }
            for (int column = 0; column < fields.get(field).count(); column++) {
                if (!Double.isNaN(records.value(field, column, 0))) {
                    writeNumber(field, column, coordinate, cells);
                    written = true;
                }
            }
        }
        if (!written) {
            writeBlank(cells);
        }
    }

    private void writeNumber(int field, int column, int coordinate, Cells cells) throws IOException {
        records.writeLeading(cells);
        cells.text(fields.get(field).field.name());
        int[] indices = fields.get(field).indices(column);
        for (Dimension dimension : dimensions) {
            int place = fields.get(field).dimensions.indexOf(dimension);
            if (isNamed(dimension)) {
                cells.text(place < 0 ? null : namesOf(dimension).get(indices[place]));
            } else if (place < 0) {
                cells.number(Double.NaN);
            } else {
                cells.number(
                        place == 0 && fields.get(field).field.coordinateName() != null
                                ? records.value(coordinate, indices[place], 0)
                                : dimension.number(indices[place]));
            }
        }
        for (int statistic = 0; statistic < records.statistics().size(); statistic++) {
            cells.number(records.value(field, column, statistic));
        }
        records.writeTrailing(cells);
        cells.endRow();
    }

    private void writeBlank(Cells cells) throws IOException {
        records.writeLeading(cells);
        cells.text(null);
        for (Dimension dimension : dimensions) {
            if (isNamed(dimension)) {
                cells.text(null);
            } else {
                cells.number(Double.NaN);
            }
        }
        for (int statistic = 0; statistic < records.statistics().size(); statistic++) {
            cells.number(Double.NaN);
        }
        records.writeTrailing(cells);
        cells.endRow();
    }

    private boolean isNamed(Dimension dimension) {
        return !namesOf(dimension).isEmpty();
    }

    private List<String> namesOf(Dimension dimension) {
        return names.getOrDefault(dimension, List.of());
    }
}
