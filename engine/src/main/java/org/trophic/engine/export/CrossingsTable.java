package org.trophic.engine.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** A row for each place where a column crosses a level along a variable of the grid. */
final class CrossingsTable implements Table {
    private static final long MAX_CURVES = 10_000_000;
    private static final int MAX_COLUMNS = 1_000_000;
    private static final Set<String> OWN_COLUMNS = Set.of("column", "before", "after", "direction");

    private final Design design;
    private final int along;
    private final int pool;
    private final Crossings crossings;

    CrossingsTable(Study study, Layout layout, Crossings.Question question) {
        design = study.design();
        along = question.variable();
        pool = layout.pooled() ? design.replicates() : 1;
        List<FieldColumns> fields = Selection.of(study, layout.columns(), false);
        long width = FieldColumns.total(fields);
        if (width > MAX_COLUMNS) {
            throw new LayoutException("crossings can be found in at most a million columns. Choose fewer");
        }
        long curves = width * question.stride(design, pool);
        if (curves > MAX_CURVES) {
            throw new LayoutException("these crossings would follow " + Numbers.count((double) curves)
                    + " curves at once, more than the limit of " + Numbers.count(MAX_CURVES)
                    + ". Choose fewer columns, or put "
                    + Names.quote(design.variables().get(along).name()) + " last under 'sweep'");
        }
        crossings = new Crossings(study, fields, pool, question);
    }

    @Override
    public Stream<Column> columns() {
        List<Column> columns = new ArrayList<>(VariableColumns.columns(design, OWN_COLUMNS));
        Column crossed = columns.remove(along);
        if (pool < design.replicates()) {
            columns.add(Column.whole("replicate"));
        }
        columns.addAll(List.of(
                Column.text("column"),
                crossed,
                Column.number("before"),
                Column.number("after"),
                Column.text("direction")));
        return columns.stream();
    }

    @Override
    public void write(Rows rows, Cells cells) throws IOException {
        crossings.add(rows, (scenario, column, crossing) -> {
            writeCurve(scenario, column, cells);
            cells.number(crossing.at());
            cells.number(crossing.before());
            cells.number(crossing.after());
            cells.text(crossing.rising() ? "up" : "down");
            cells.endRow();
        });
    }

    private void writeCurve(long scenario, int column, Cells cells) throws IOException {
        for (int variable = 0; variable < design.variables().size(); variable++) {
            if (variable != along) {
                VariableColumns.write(design, scenario, variable, cells);
            }
        }
        if (pool < design.replicates()) {
            cells.whole(design.replicate(scenario) + 1L);
        }
        cells.text(crossings.means.name(column));
    }

    @Override
    public void finish(Cells cells) {}

    @Override
    public @Nullable String whyEmpty() {
        String reason = crossings.whyNone();
        return reason == null ? null : "There is no crossing. " + reason;
    }
}
