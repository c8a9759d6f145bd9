package org.trophic.engine.export;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.batch.Rows;

/** One row for each record, and one column for each number. */
record WideTable(List<FieldColumns> fields, Records records) implements RecordTable {
    @Override
    public Stream<Column> columns() {
        List<String> endings = records.statistics().size() == 1
                ? List.of("")
                : records.statistics().stream().map(name -> "_" + name).toList();
        Stream<Column> numbers = fields.stream()
                .flatMap(field -> IntStream.range(0, field.count()).mapToObj(field::name))
                .flatMap(name -> endings.stream().map(ending -> Column.number(name + ending)));
        return Stream.concat(Stream.concat(records.leading(Set.of()).stream(), numbers), records.trailing().stream());
    }

    @Override
    public void write(Rows rows, Cells cells) throws IOException {
        if (records instanceof ScenarioRecords scenarios && cells instanceof ColumnCells columns) {
            scenarios.writeColumns(rows, columns);
        } else {
            RecordTable.super.write(rows, cells);
        }
    }

    @Override
    public void writeRecord(Cells cells) throws IOException {
        int statistics = records.statistics().size();
        records.writeLeading(cells);
        for (int field = 0; field < fields.size(); field++) {
            int count = fields.get(field).count();
            for (int column = 0; column < count; column++) {
                for (int statistic = 0; statistic < statistics; statistic++) {
                    cells.number(records.value(field, column, statistic));
                }
            }
        }
        records.writeTrailing(cells);
        cells.endRow();
    }
}
