package org.trophic.engine.study.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** Reads a sheet of an xlsx workbook. A formula gives the value that was saved with it. */
final class Workbooks {
    /** Starts the text of a formula that has no value. No keyboard has this character. */
    private static final String UNCALCULATED = "\uE000=";

    /** How a character that XML cannot hold is written, such as _x000D_ for a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Programs that cannot calculate save 0 for each formula, and ask for this. */
    private static final Pattern RECALCULATE = Pattern.compile("fullCalcOnLoad=\"(?:1|true)\"");

    private static final String STRICT = "purl.oclc.org/ooxml";
    private static final int MAX_INDEX_BYTES = 1 << 20;

    private final String file;
    private final FileKeys keys;

    /** The XML that lists the sheets and says how the workbook was saved. */
    private String index = "";

    private boolean doubtsZeros;

    private Workbooks(String file, FileKeys keys) {
        this.file = file;
        this.keys = keys;
    }

    static boolean isWorkbook(byte[] content) {
        return content.length > 4 && content[0] == 'P' && content[1] == 'K' && content[2] == 3 && content[3] == 4;
    }

    static Grid read(String file, byte[] content, FileKeys keys) {
        return new Workbooks(file, keys).read(content);
    }

    static boolean isUncalculated(String cell) {
        return cell.startsWith(UNCALCULATED);
    }

    /** Such a cell is refused only where it is read, since totals and spare columns often have formulas. */
    static void requireCalculated(String cell, String file, int line, int column) {
        if (isUncalculated(cell)) {
            throw new StudyException(
                    file,
                    line,
                    "",
                    "the cell " + CellRange.letters(column) + line + " has the formula "
                            + Names.quote(cell.substring(1)) + ", but no value that was calculated",
                    "Open the workbook in a spreadsheet program, recalculate it, and save it.");
        }
    }

    private Grid read(byte[] content) {
        try {
            unpack(content);
            doubtsZeros = keys.tidies() && RECALCULATE.matcher(index).find();
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(content))) {
                return choose(workbook.getSheets().toList()).build(Grid.Style.NO_TEXT);
            }
        } catch (StudyException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw index.contains(STRICT)
                    ? keys.path()
                            .error(
                                    Names.quote(file) + " is a Strict Open XML workbook, which Trophic does not read",
                                    "Save it as an ordinary Excel workbook, or as CSV.")
                    : keys.path()
                            .error(
                                    Names.quote(file) + " is damaged, or is not an xlsx workbook",
                                    "Save it again, as xlsx or CSV.");
        }
    }

    /** The sheet that the study names, else the one named like its key, else the only one that is in view and not empty. */
    private Grid.Builder choose(List<Sheet> sheets) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        Optional<String> named = keys.find("sheet").map(sheet -> sheet.choice(names));
        String chosen = named.orElse(Names.match(keys.place().lastKey(), names));
        List<String> hidden = sheets.stream()
                .filter(sheet -> keys.tidies() && sheet.getVisibility() != SheetVisibility.VISIBLE)
                .map(Sheet::getName)
                .toList();
        if (chosen == null) {
            keys.note("hidden sheets, ignored unless named under 'sheet'", hidden);
        } else if (named.isEmpty() && hidden.contains(chosen)) {
            keys.place()
                    .warn("the sheet " + Names.quote(chosen)
                            + " is read, but it is hidden; name the one that is meant, as in "
                            + keys.with("sheet: " + Names.forYaml(chosen)));
        }
        List<String> candidates = chosen != null
                ? List.of(chosen)
                : names.stream().filter(name -> !hidden.contains(name)).toList();
        Grid.Builder found = null;
        for (String name : candidates) {
            Grid.Builder table =
                    cells(file + (names.size() > 1 ? "[" + name + "]" : ""), sheets.get(names.indexOf(name)));
            if (!table.isEmpty() && found != null) {
                throw keys.path()
                        .error(
                                "the workbook has several sheets: " + Names.shorten(String.join(", ", candidates)),
                                "Name one, as in {file: " + file + ", sheet: " + candidates.get(0) + "}.");
            }
            found = table.isEmpty() ? found : table;
        }
        if (found == null && chosen == null && !hidden.isEmpty()) {
            throw keys.path()
                    .error(
                            "the workbook's sheets are empty or hidden",
                            "Name a hidden one, as in " + keys.with("sheet: " + Names.forYaml(hidden.get(0))) + ".");
        }
        return found == null ? new Grid.Builder(file) : found;
    }

    private Grid.Builder cells(String name, Sheet sheet) throws IOException {
        Grid.Builder table = new Grid.Builder(name);
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row ->
                    table.add(row.getRowNum(), row.stream().map(this::text).toList()));
        }
        return table;
    }

    private String text(@Nullable Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        String text = value instanceof BigDecimal number && Double.isFinite(number.doubleValue())
                ? Numbers.format(number.doubleValue())
                : Objects.toString(value, "");
        if (cell != null && cell.getFormula() != null && (value == null || (doubtsZeros && text.equals("0")))) {
            return (keys.tidies() ? UNCALCULATED : "=") + cell.getFormula();
        }
        return keys.tidies() && text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }

    /** Finds the index, and measures the whole: a small archive can unpack to any size, whatever it declares. */
    private void unpack(byte[] content) throws IOException {
        long left = Limits.UNPACKED_WORKBOOK_BYTES;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile archive = ZipFile.builder().setByteArray(content).get()) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                try (InputStream in = archive.getInputStream(entry)) {
                    if (index.isEmpty() && entry.getName().endsWith("/workbook.xml")) {
                        index = new String(in.readNBytes(MAX_INDEX_BYTES), StandardCharsets.UTF_8);
                    }
                    for (int read = in.read(buffer); read >= 0 && left >= 0; read = in.read(buffer)) {
                        left -= read;
                    }
                }
            }
        }
        if (left < 0) {
            throw keys.path()
                    .error(
                            "the workbook unpacks to more than the limit of " + (Limits.UNPACKED_WORKBOOK_BYTES >> 20)
                                    + " MiB",
                            "Save the one sheet as CSV.");
        }
    }
}
