package org.trophic.engine.study.design;

import org.trophic.engine.study.text.JsonText;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.yaml.Node;

/** One column of a table: a value for each row. Its extremes are known without the rows. */
public record TableValues(TableRows table, int column) implements Values {
    private TableSummary.Column summary() {
        return table.summary().columns().get(column);
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public double number(int row) {
        TableSummary.Column known = summary();
        if (known.text()) {
            return Double.NaN;
        }
        return row == known.leastRow()
                ? known.least()
                : row == known.largestRow() ? known.largest() : table.number(row, column);
    }

    @Override
    public Node node(int row) {
        return cell(summary().text() ? table.text(row, column) : Numbers.format(number(row)), table.line(row));
    }

    static Node cell(String text, int line) {
        return new Node.Scalar(text, !text.isEmpty(), line);
    }

    /** Text stays text, though it may look like a number. */
    @Override
    public String json(int row) {
        return JsonText.of(out -> out.writeString(table.text(row, column)));
    }

    @Override
    public boolean isLogarithmic() {
        return ListedValues.spanDecades(summary().least(), summary().largest());
    }

    @Override
    public int[] extremes() {
        return new int[] {summary().leastRow(), summary().largestRow()};
    }
}
