package org.trophic.engine.study.design;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.DataFrame;
import org.trophic.engine.numeric.Hashes;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** The rows of a user's table. They come in pages, so that a service need hold only those that it works on. */
public final class TableRows implements Sample {
    /** Stored sweeps have pages of this size. */
    public static final int PAGE_ROWS = 256;

    private record Page(int number, DataFrame frame) {}

    private final TableSummary summary;
    private final IntFunction<DataFrame> pages;
    private final IntUnaryOperator lines;
    private final long largestPageBytes;
    private final List<Variable> variables;

    /** Threads may race for it, since any page that they find is whole. */
    private @Nullable Page latest;

    /** A table that has just been read. {@code lines} gives a row's line in the file, for messages. */
    public static TableRows of(TableSummary summary, List<DataFrame> pages, IntUnaryOperator lines) {
        return new TableRows(
                summary,
                pages::get,
                lines,
                pages.stream().mapToLong(DataFrame::bytes).max().orElseThrow());
    }

    /** The table of a stored study, which has no rows until it is given its pages. */
    public static TableRows stored(TableSummary summary) {
        return new TableRows(
                summary,
                page -> {
                    throw new IllegalStateException("the rows of the study's table are not at hand");
                },
                row -> 0,
                0);
    }

    private TableRows(
            TableSummary summary, IntFunction<DataFrame> pages, IntUnaryOperator lines, long largestPageBytes) {
        this.largestPageBytes = largestPageBytes;
        this.summary = summary;
        this.pages = pages;
        this.lines = lines;
        variables = IntStream.range(0, summary.columns().size())
                .mapToObj(column -> new Variable(summary.columns().get(column).name(), new TableValues(this, column)))
                .toList();
    }

    public TableRows withPages(IntFunction<DataFrame> others) {
        return new TableRows(summary, others, lines, largestPageBytes);
    }

    /** 0 for a stored study, whose sweep has recorded the size of its batches. */
    public long largestPageBytes() {
        return largestPageBytes;
    }

    public TableSummary summary() {
        return summary;
    }

    public int pageCount() {
        return (size() + PAGE_ROWS - 1) / PAGE_ROWS;
    }

    public DataFrame page(int number) {
        Page page = latest;
        if (page == null || page.number != number) {
            page = new Page(number, pages.apply(number));
            latest = page;
        }
        return page.frame;
    }

    double number(int row, int column) {
        return page(row / PAGE_ROWS).columns().get(column).values()[row % PAGE_ROWS];
    }

    /** A cell as a study would write it. */
    String text(int row, int column) {
        return summary.columns().get(column).text()
                ? page(row / PAGE_ROWS).columns().get(column).text(row % PAGE_ROWS)
                : Numbers.format(number(row, column));
    }

    int line(int row) {
        return lines.applyAsInt(row);
    }

    /** Line 0 stands for the whole column. */
    public StudyException error(int line, int column, String problem, String suggestion) {
        return error(summary.name(), line, summary.columns().get(column).name(), problem, suggestion);
    }

    public static StudyException error(String table, int line, String column, String problem, String suggestion) {
        return new StudyException(table, line, "column " + Names.quote(column), problem, suggestion);
    }

    /** The error for the first word in a column that is mostly numbers, which is likelier a slip than a choice. */
    public Optional<StudyException> strayText(int column) {
        int[] words = IntStream.range(0, size())
                .filter(row -> Double.isNaN(Numbers.parse(text(row, column))))
                .toArray();
        return words.length == 0 || words.length > size() / 2
                ? Optional.empty()
                : Optional.of(error(
                        line(words[0]),
                        column,
                        "expected a number, but found " + Names.quote(text(words[0], column)),
                        ""));
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public int size() {
        return summary.rows();
    }

    @Override
    public int valueIndex(int point, int variable) {
        return point;
    }

    /** One at random from each stretch of rows: even steps could keep pace with a pattern in the table. */
    @Override
    public int[] spread(int most) {
        long count = Math.min(most, size());
        return IntStream.range(0, (int) count)
                .map(i -> {
                    long first = i * (long) size() / count;
                    return (int) (first + Math.floorMod(Hashes.mix(i), (i + 1L) * size() / count - first));
                })
                .toArray();
    }
}
