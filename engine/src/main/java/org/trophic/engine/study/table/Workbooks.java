package org.trophic.engine.study.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Value;

/** Reads a sheet of an xlsx workbook. A formula gives the value that was saved with it. */
final class Workbooks {
    private Workbooks() {}

    static boolean isWorkbook(byte[] content) {
        return content.length > 4 && content[0] == 'P' && content[1] == 'K' && content[2] == 3 && content[3] == 4;
    }

    /** Without a {@code sheet}, takes the one named like {@code key}, or else the only one that is not empty. */
    static Grid read(String file, Value path, byte[] content, @Nullable Value sheet, String key) {
        try {
            checkUnpackedSize(path, content);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(content))) {
                List<String> names = workbook.getSheets().map(Sheet::getName).toList();
                String chosen = sheet == null ? Names.match(key, names) : sheet.choice(names);
                Grid.Builder found = null;
                for (String name : chosen == null ? names : List.of(chosen)) {
                    Grid.Builder table = cells(
                            file + (names.size() > 1 ? "[" + name + "]" : ""),
                            workbook.findSheet(name).orElseThrow());
                    if (!table.isEmpty() && found != null) {
                        throw path.error(
                                "the workbook has several sheets: " + Names.shorten(String.join(", ", names)),
                                "Name one, as in {file: " + file + ", sheet: " + names.get(0) + "}.");
                    }
                    found = table.isEmpty() ? found : table;
                }
                return (found == null ? new Grid.Builder(file) : found).build(Grid.NO_SEPARATOR);
            }
        } catch (StudyException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw path.error(
                    Names.quote(file) + " is damaged, or is not an xlsx workbook", "Save it again, as xlsx or CSV.");
        }
    }

    private static Grid.Builder cells(String file, Sheet sheet) throws IOException {
        Grid.Builder table = new Grid.Builder(file);
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row ->
                    table.add(row.getRowNum(), row.stream().map(Workbooks::text).toList()));
        }
        return table;
    }

    private static String text(@Nullable Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        if (value instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
            return Numbers.format(number.doubleValue());
        }
        if (value != null) {
            return value.toString();
        }
        // A formula that was never calculated must not pass for an empty cell.
        return cell == null || cell.getFormula() == null ? "" : "=" + cell.getFormula();
    }

    /** A small archive can unpack to any size, whatever it declares. */
    private static void checkUnpackedSize(Value path, byte[] content) throws IOException {
        long left = Limits.UNPACKED_WORKBOOK_BYTES;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile archive = ZipFile.builder().setByteArray(content).get()) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                try (InputStream in = archive.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0 && left >= 0; read = in.read(buffer)) {
                        left -= read;
                    }
                }
            }
        }
        if (left < 0) {
            throw path.error(
                    "the workbook unpacks to more than the limit of " + (Limits.UNPACKED_WORKBOOK_BYTES >> 20) + " MiB",
                    "Save the one sheet as CSV.");
        }
    }
}
