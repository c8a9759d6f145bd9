package org.trophic.engine.study.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.value.Value;

/**
 * Reads a table as R and pandas print it: each block has an indented header, and below it the row names again, with as many
 * columns as fit the console. Cells end where their header does, so they may be empty or hold spaces.
 */
final class PrintedText {
    private static final Pattern WORD = Pattern.compile("\\S++");

    /** What R Markdown and reprex put before each line of output. */
    private static final Pattern QUOTED = Pattern.compile("(?m)^#[#>](?: |$)");

    private static final Pattern HEADER = Pattern.compile(" ++(?!\\[\\d++,])[^\\t]*+");
    private static final Pattern SEPARATED = Pattern.compile("[,;|](?: |$)|\\t");

    private static final int MAX_TITLE_LINES = 20;

    private record Line(int number, String text) {}

    private PrintedText() {}

    /** Empty unless the text is such a print. */
    static Optional<Grid> read(String file, String text, FileKeys keys) {
        if (!keys.find("separator").map(Value::text).orElse("space").equals("space")) {
            return Optional.empty();
        }
        boolean quoted = text.lines()
                .allMatch(line -> line.isBlank() || QUOTED.matcher(line).lookingAt());
        Iterator<String> lines =
                (quoted ? QUOTED.matcher(text).replaceAll("") : text).lines().iterator();
        Grid.Builder table = new Grid.Builder(file);
        List<List<Line>> blocks = new ArrayList<>();
        for (int number = 1; lines.hasNext(); number++) {
            // pandas ends a header with a backslash where more blocks follow.
            String line = lines.next()
                    .replace('\u00A0', ' ')
                    .replaceFirst("\\\\$", "")
                    .stripTrailing();
            if (line.isEmpty() || line.startsWith(">")) {
                continue;
            }
            if (HEADER.matcher(line).matches()) {
                blocks.add(new ArrayList<>());
            }
            if (number > Limits.CELLS
                    || (blocks.isEmpty()
                            ? number > MAX_TITLE_LINES
                            : SEPARATED.matcher(line).find())) {
                return Optional.empty();
            }
            if (blocks.isEmpty()) {
                table.add(number, List.of(line));
            } else {
                blocks.get(blocks.size() - 1).add(new Line(number, line));
            }
        }
        return joined(blocks).map(rows -> {
            IntStream.range(0, rows.size())
                    .forEach(row -> table.add(blocks.get(0).get(row).number, rows.get(row)));
            return table.build(Grid.Style.separatedBy(' '));
        });
    }

    /** The blocks side by side, if all have the same row names. */
    private static Optional<List<List<String>>> joined(List<List<Line>> blocks) {
        List<List<String>> rows = new ArrayList<>();
        for (List<Line> block : blocks) {
            List<List<String>> cells = cut(block.stream().map(Line::text).toList());
            if (cells.isEmpty() || (!rows.isEmpty() && !names(rows).equals(names(cells)))) {
                return Optional.empty();
            }
            if (rows.isEmpty()) {
                rows.addAll(cells);
            } else {
                IntStream.range(0, rows.size())
                        .forEach(row -> rows.get(row)
                                .addAll(cells.get(row).subList(1, cells.get(row).size())));
            }
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(rows);
    }

    private static List<String> names(List<List<String>> rows) {
        return rows.stream().map(row -> row.get(0)).toList();
    }

    /** The cells of a header and its rows; none unless they are aligned. */
    private static List<List<String>> cut(List<String> lines) {
        List<String> rows = lines.subList(1, lines.size());
        BitSet ends = new BitSet();
        BitSet ink = new BitSet();
        rows.stream().flatMap(row -> WORD.matcher(row).results()).forEach(word -> {
            ends.set(word.end());
            ink.set(word.start(), word.end());
        });
        List<MatchResult> words = WORD.matcher(lines.get(0))
                .results()
                .limit(DataTable.MAX_COLUMNS)
                .toList();
        int[] edges = IntStream.concat(
                        IntStream.of(ink.previousClearBit(words.get(0).start() - 1)),
                        words.stream().mapToInt(MatchResult::end).filter(ends::get))
                .toArray();
        int last = edges[edges.length - 1];
        if (edges[0] < 1
                || last != lines.get(0).length()
                || ink.length() > last
                || IntStream.of(edges).anyMatch(ink::get)
                || (long) lines.size() * edges.length > Limits.CELLS) {
            return List.of();
        }
        return lines.stream()
                .<List<String>>map(line -> IntStream.range(0, edges.length)
                        .mapToObj(i -> slice(line, i == 0 ? 0 : edges[i - 1], edges[i]))
                        .collect(Collectors.toCollection(ArrayList::new)))
                .toList();
    }

    /** R puts quotation marks around the words of a matrix. */
    private static String slice(String line, int from, int to) {
        return line.substring(Math.min(from, line.length()), Math.min(to, line.length()))
                .strip()
                .replaceFirst("^\"(.*)\"$", "$1");
    }
}
