package org.trophic.engine.study.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.network.Network;
import org.trophic.engine.study.text.Encodings;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Value;

/** A data file that a study names, opened as a table. A network file is a table of links and one of nodes. */
public final class DataFile {
    /** What the bytes hold, whatever the study says about their rows and columns. */
    record Content(Grid cells, @Nullable Grid nodes, boolean directed, boolean features) {
        static Content of(Grid cells) {
            return new Content(cells, null, false, false);
        }
    }

    private final FileKeys keys;
    private final Content content;

    /** {@code known} are the columns that the study may name. */
    public DataFile(Value place, List<Column> known) {
        keys = new FileKeys(place, known);
        Value path = keys.path();
        byte[] bytes = place.context().files.content(path);
        content = place.context()
                .parsedOnce(
                        List.of(path.text(), place.lastKey(), text("sheet"), text("separator")),
                        Content.class,
                        () -> parse(path, bytes));
    }

    private String text(String key) {
        return keys.find(key).map(Value::text).orElse("");
    }

    private Content parse(Value path, byte[] bytes) {
        String file = path.text();
        if (keys.tidies()) {
            ForeignFormats.refuse(file, bytes);
        }
        if (Workbooks.isWorkbook(bytes)) {
            forbid("separator", "is a workbook, so it has no separator");
            return Content.of(Workbooks.read(file, bytes, keys));
        }
        forbid("sheet", "is not a workbook, so it has no sheets");
        noteEncoding(path, bytes);
        String text = Encodings.decode(bytes);
        if (!keys.tidies()) {
            return Content.of(DelimitedText.read(file, text, keys));
        }
        if (GeoJson.matches(text)) {
            forbid("separator", "is GeoJSON, so it has no separator");
            return new Content(GeoJson.read(file, text), null, false, true);
        }
        return Network.read(file, text)
                .map(network -> NetworkTables.of(file, network))
                .or(() -> PrintedText.read(file, text, keys).map(Content::of))
                .orElseGet(() -> Content.of(DelimitedText.read(file, text, keys)));
    }

    static void noteEncoding(Value place, byte[] bytes) {
        if (Encodings.isGuessed(bytes)) {
            place.note("the file is not UTF-8, so it was read as Windows-1252; check the names with accents");
        }
    }

    private void forbid(String key, String reason) {
        keys.find(key).ifPresent(value -> {
            throw value.error(Names.quote(keys.path().text()) + " " + reason, "Remove the key.");
        });
    }

    public FileKeys keys() {
        return keys;
    }

    /** All of the file or sheet, whatever cells the study chose. */
    public DataTable whole() {
        return new DataTable(keys, content.cells);
    }

    /** The cells that the study chose, without the rows that it skips by their number. */
    public DataTable table() {
        if (isNetwork()) {
            forbid("cells", "is a network file, so it has no cells");
            forbid("separator", "is a network file, so it has no separator");
            forbid("header", "is a network file, so it has no header");
            return whole();
        }
        Grid grid = keys.find("cells")
                .map(range -> CellRange.read(range).cut(content.cells, range))
                .orElse(content.cells);
        DataTable table = new DataTable(keys, grid);
        return keys.find("skip").isPresent() ? table.without(row -> keys.skips("row " + row.line())) : table;
    }

    public boolean isNetwork() {
        return content.nodes != null;
    }

    /** Whether it is GeoJSON, whose rows lie where their geometry says. */
    public boolean hasFeatures() {
        return content.features;
    }

    /** Whether it is a network whose links all have a direction. */
    public boolean isDirected() {
        return content.directed;
    }

    /** Null unless it is a network. */
    public @Nullable DataTable nodes() {
        return content.nodes == null ? null : new DataTable(keys, content.nodes);
    }
}
