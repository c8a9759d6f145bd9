package org.trophic.engine.export;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.numeric.Estimate;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.text.Numbers;

/** A row for each column of the results and each variable, with the shares of the column's variance that the variable explains. */
final class SensitivityTable implements Table {
    /** Over all columns and variables. */
    private static final int MAX_BINS = 160_000;

    private final Sensitivities sensitivities;
    private boolean hasIndices;

    SensitivityTable(Study study, List<String> chosen) {
        long most = MAX_BINS / Sensitivities.binsPerColumn(study.design()) - 1;
        List<String> others =
                chosen.stream().filter(name -> !name.equals(Sensitivities.OK)).toList();
        List<FieldColumns> fields =
                others.isEmpty() && !chosen.isEmpty() ? List.of() : Selection.of(study, others, false);
        if (FieldColumns.total(fields) > most) {
            throw new LayoutException("the results have " + Numbers.count((double) FieldColumns.total(fields))
                    + " columns, and with these variables the limit for sensitivity is "
                    + Numbers.count((double) Math.max(0, most)) + ". Choose fewer columns");
        }
        sensitivities = new Sensitivities(study, fields);
    }

    @Override
    public Stream<Column> columns() {
        Stream<Column> indices = Stream.of("first", "total")
                .flatMap(name -> Stream.of(name, name + "_low", name + "_high"))
                .map(Column::number);
        return Stream.of(
                        Stream.of(Column.text("column"), Column.text("variable")),
                        indices,
                        Stream.of(Column.text("basis")))
                .flatMap(some -> some);
    }

    @Override
    public void write(Rows rows, Cells cells) throws IOException {
        sensitivities.add(rows, () -> {});
    }

    @Override
    public void finish(Cells cells) throws IOException {
        for (int column = 0; column < sensitivities.columns(); column++) {
            for (Sensitivities.Indices indices : sensitivities.ranked(column)) {
                cells.text(sensitivities.name(column));
                cells.text(indices.variable());
                for (Estimate estimate : List.of(indices.first(), indices.total())) {
                    cells.number(estimate.value());
                    cells.number(estimate.low());
                    cells.number(estimate.high());
                }
                cells.text(sensitivities.basis(column));
                cells.endRow();
                hasIndices |= !Double.isNaN(indices.first().value());
            }
        }
    }

    @Override
    public @Nullable String whyEmpty() {
        return hasIndices
                ? null
                : "There are no indices: each column varies by no more than its error, or too few ok scenarios have it.";
    }
}
