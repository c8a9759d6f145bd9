package org.trophic.engine.study.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.trophic.engine.study.text.CellText;

/** Mends what splitting a line at its separators gets wrong, and holds back the lines that are comments. */
final class LineCells implements DelimitedText.Lines {
    private static final Pattern MARKS = Pattern.compile("#++");

    private final char separator;
    private final boolean tidies;
    private final DelimitedText.Lines next;

    /** The words of the latest comment, until the first row has come. */
    private List<String> comment = List.of();

    private int commentLine;
    private boolean started;

    LineCells(char separator, boolean tidies, DelimitedText.Lines next) {
        this.separator = separator;
        this.tidies = tidies;
        this.next = next;
    }

    @Override
    public boolean accept(int line, List<String> split) {
        List<String> cells = separator == ' '
                ? split.stream().filter(cell -> !cell.isEmpty()).toList()
                : split;
        if (isComment(cells)) {
            if (tidies && !started) {
                comment = List.of(String.join(" ", cells).strip().split("\\s++"));
                commentLine = line;
            }
            return true;
        }
        if (!tidies) {
            return next.accept(line, cells);
        }
        List<String> row = withWholeVectors(cells);
        if (!started && !row.stream().allMatch(String::isBlank)) {
            started = true;
            passOnHeaderAbove(row);
        }
        return next.accept(line, row);
    }

    private boolean isComment(List<String> cells) {
        if (cells.isEmpty()) {
            return false;
        }
        String first = cells.get(0);
        if (tidies && separator == ' ' && MARKS.matcher(first).matches()) {
            return true;
        }
        return (first.startsWith("# ") || first.equals("#") || first.startsWith("```"))
                && cells.stream().skip(1).allMatch(String::isBlank);
    }

    /** NumPy's savetxt writes its header as a comment. That has a word for each number of the first row. */
    private void passOnHeaderAbove(List<String> first) {
        int words = comment.size() - 1;
        boolean spaced = separator == ' ' || separator == '\t' || first.size() == 1;
        if (words < 1
                || !spaced
                || first.stream().skip(first.size() > 1 ? 1 : 0).anyMatch(CellText::isText)) {
            return;
        }
        if (words == first.size()) {
            List<String> header = new ArrayList<>(comment.subList(1, comment.size()));
            header.set(0, "# " + header.get(0));
            next.accept(commentLine, header);
        } else if (separator == ' ' && words + 1 == first.size()) {
            // The mark itself heads the numbers of the rows.
            next.accept(commentLine, comment);
        }
    }

    /** R's write.csv gives the points of an sf table as c(x, y), without quotation marks. */
    private List<String> withWholeVectors(List<String> cells) {
        if (cells.stream().noneMatch(LineCells::opensVector)) {
            return cells;
        }
        List<String> whole = new ArrayList<>();
        for (int start = 0, end; start < cells.size(); start = end) {
            end = start + 1;
            long open = opensVector(cells.get(start)) ? opened(cells.get(start)) : 0;
            while (open > 0 && end < cells.size()) {
                open += opened(cells.get(end++));
            }
            whole.add(String.join(separator + " ", cells.subList(start, end)));
        }
        return whole;
    }

    private static boolean opensVector(String cell) {
        return (cell.startsWith("c(") || cell.startsWith("list(")) && opened(cell) > 0;
    }

    private static long opened(String cell) {
        return cell.chars()
                .map(character -> character == '(' ? 1 : character == ')' ? -1 : 0)
                .sum();
    }
}
