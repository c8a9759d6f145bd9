package org.trophic.engine.study.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.trophic.engine.study.StudyException;

/** Reads CSV and its relatives, and finds out what separates the cells. */
final class DelimitedText {
    private static final Pattern DECLARED =
            Pattern.compile("\\A\"?sep=(.)\"?[,;\\t]*$", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    private static final Pattern NUMBERS_RUN_TOGETHER = Pattern.compile("\\d *[;\\t] *[-\\d]");
    /** As R's write.table and NumPy's savetxt write a row: quoted words and numbers, with spaces between them. */
    private static final Pattern SPACED = Pattern.compile("\\s*+(?:(?:\"[^\"]*+\"|[-+\\d.eE]++|NA) *+){2,}+");
    /** In order of preference, since a file with tabs or semicolons may have decimal commas too. */
    private static final String SEPARATORS = "\t;,| ";

    private static final List<String> SEPARATOR_NAMES = List.of("tab", "semicolon", "comma", "bar", "space");
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|[^ ]++");
    /** A word that no other separator would split, unless at a decimal comma. */
    private static final Pattern WHOLE_WORD =
            Pattern.compile("\"[^\"]*+\"|[^\t;,|]++|[-+]?\\d++,\\d++(?:[eE][-+]?\\d++)?");

    private static final Pattern QUOTED_DECIMAL = Pattern.compile("\"-?\\d++[.,]\\d++\"");
    private static final Pattern COMMENT = Pattern.compile("(?m)^#++(?: [^\\n]*+)?\\n");

    private static final int SAMPLED_ROWS = 50;
    private static final int SAMPLED_WORDS = 5_000;

    private DelimitedText() {}

    /** Receives the cells of each line that is no comment, and tells whether it wants more. */
    interface Lines {
        boolean accept(int line, List<String> cells);
    }

    static Grid read(String file, String text, FileKeys keys) {
        char separator = separator(file, text, keys);
        Grid.Builder table = new Grid.Builder(file);
        Lines all = (line, cells) -> {
            table.add(line, cells);
            return true;
        };
        scan(file, new StringReader(text), declaration(text), separator, keys.tidies(), all);
        return table.build(style(text, separator));
    }

    static Grid.Style style(String text, char separator) {
        String last = lastLine(text);
        return new Grid.Style(
                separator,
                last.startsWith("\"") && !QUOTED_DECIMAL.matcher(last).find());
    }

    private static String lastLine(String text) {
        String trimmed = text.stripTrailing();
        return trimmed.substring(trimmed.lastIndexOf('\n') + 1);
    }

    /** The start of a large file is text enough. */
    static char separator(String file, String text, FileKeys keys) {
        if (text.indexOf('\0') >= 0) {
            throw new StudyException(
                    file, 0, "", "this is neither text nor an xlsx workbook", "Save it as CSV or xlsx.");
        }
        Matcher declared = DECLARED.matcher(text);
        return keys.find("separator")
                .map(value -> SEPARATORS.charAt(SEPARATOR_NAMES.indexOf(value.choice(SEPARATOR_NAMES))))
                .orElseGet(() -> declared.lookingAt() && declared.group(1).charAt(0) != '"'
                        ? declared.group(1).charAt(0)
                        : !keys.tidies()
                                ? separatorOf(text)
                                : hasOnlySpaces(text)
                                        ? ' '
                                        : separatorOf(COMMENT.matcher(text).replaceAll("")));
    }

    /** How many characters at the start only name the separator. */
    static int declaration(String text) {
        Matcher declared = DECLARED.matcher(text);
        return declared.lookingAt() ? declared.end() : 0;
    }

    static void scan(String file, Reader text, int skipped, char separator, boolean tidies, Lines lines) {
        LineCells cells = new LineCells(separator, tidies, lines);
        int line = 1;
        try (CSVParser parser = parser(text, skipped, separator)) {
            for (CSVRecord record : parser) {
                if (!cells.accept(line, Arrays.asList(record.values()))) {
                    return;
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new StudyException(file, line, "", "a quotation mark is opened and never closed", "");
        }
    }

    /** Whether spaces split the first lines alike, and nothing else would. One column under "Species name" is not meant. */
    private static boolean hasOnlySpaces(String text) {
        List<List<String>> lines = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(SAMPLED_ROWS)
                .map(line -> WORD.matcher(line)
                        .results()
                        .limit(SAMPLED_WORDS)
                        .map(MatchResult::group)
                        .toList())
                .toList();
        if (lines.size() < 2 || lines.get(0).size() < 2) {
            return false;
        }
        int width = lines.get(1).size();
        // R's write.table leaves out the corner.
        return (lines.get(0).size() == width || lines.get(0).size() == width - 1)
                && lines.stream().skip(1).allMatch(words -> words.size() == width)
                && lines.stream().flatMap(List::stream).allMatch(WHOLE_WORD.asMatchPredicate())
                && lines.stream().limit(2).noneMatch(words -> Column.NAME.fits(String.join(" ", words)));
    }

    private static char separatorOf(String text) {
        char best = ',';
        long bestScore = 0;
        for (char separator : SEPARATORS.substring(0, SEPARATORS.indexOf(' ')).toCharArray()) {
            long score = rowsOfOneWidth(text, separator);
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        String last = lastLine(text);
        return SPACED.matcher(last).matches() && last.contains(" ") && bestScore <= 1 ? ' ' : best;
    }

    /** How many of the first rows the separator splits into the same number of cells, two or more. */
    private static long rowsOfOneWidth(String text, char separator) {
        try (CSVParser parser = parser(new StringReader(text), 0, separator)) {
            List<CSVRecord> sample = parser.stream()
                    .limit(SAMPLED_ROWS)
                    .filter(record -> record.size() > 1)
                    .toList();
            if (sample.stream()
                                    .flatMap(CSVRecord::stream)
                                    .filter(cell ->
                                            NUMBERS_RUN_TOGETHER.matcher(cell).find())
                                    .count()
                            * 2
                    > sample.size()) {
                return 0;
            }
            return sample.stream()
                    .collect(Collectors.groupingBy(CSVRecord::size, Collectors.counting()))
                    .values()
                    .stream()
                    .max(Long::compare)
                    .orElse(0L);
        } catch (IOException | UncheckedIOException unbalancedQuotes) {
            return 0;
        }
    }

    private static CSVParser parser(Reader text, int skipped, char separator) throws IOException {
        long unused = text.skip(skipped);
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(text);
    }
}
