package org.trophic.engine.study.table;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.network.Network;
import org.trophic.engine.study.text.Encodings;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Value;

/** A data file that a study names, opened as a table. A network file is a table of links and one of nodes. */
public final class DataFile {
    /** What the bytes hold, whatever the study says about their rows and columns. */
    record Content(Grid cells, @Nullable Grid nodes, boolean directed) {}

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
        if (Workbooks.isWorkbook(bytes)) {
            forbid("separator", "is a workbook, so it has no separator");
            Value sheet = keys.find("sheet").orElse(null);
            return new Content(
                    Workbooks.read(path.text(), path, bytes, sheet, keys.place().lastKey()), null, false);
        }
        forbid("sheet", "is not a workbook, so it has no sheets");
        noteEncoding(path, bytes);
        String text = Encodings.decode(bytes);
        return (keys.tidies() ? Network.read(path.text(), text) : Optional.<Network>empty())
                .map(network -> NetworkTables.of(path.text(), network))
                .orElseGet(() -> new Content(DelimitedText.read(path.text(), text, keys), null, false));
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

    /** Whether it is a network whose links all have a direction. */
    public boolean isDirected() {
        return content.directed;
    }

    /** Null unless it is a network. */
    public @Nullable DataTable nodes() {
        return content.nodes == null ? null : new DataTable(keys, content.nodes);
    }
}
