package org.trophic.engine.study.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** What a study says about a data file: its path, and whatever overrides a guess. It notices the overrides that find no use. */
public final class FileKeys {
    private static final List<String> KEYS = List.of(
            "file", "sheet", "cells", "header", "separator", "decimal", "columns", "where", "skip", "keep", "codes");
    /** So long a list is cut short in a note. */
    private static final int MAX_LISTED = 100;

    private final Value place;
    private final @Nullable Section keys;
    private final Map<String, Value> columns = new HashMap<>();
    private final Map<String, Value> where = new LinkedHashMap<>();
    private final Map<String, Value> skipped = new HashMap<>();
    private final Map<String, Value> kept = new HashMap<>();
    private final Codes codes = new Codes();
    /** With the problem to report if it stays so. */
    private final Map<Value, String> unused = new LinkedHashMap<>();

    /** {@code known} are the columns that the study may name. */
    public FileKeys(Value place, List<Column> known) {
        this.place = place;
        keys = place.isMapping() ? place.section(KEYS.toArray(String[]::new)) : null;
        find("columns").ifPresent(value -> {
            Section named = value.section(known.stream().map(Column::key).toArray(String[]::new));
            for (Column column : known) {
                named.find(column.key()).ifPresent(header -> {
                    columns.put(column.key(), header);
                    unused.put(header, "no such column is read from this file");
                });
            }
        });
        find("where")
                .ifPresent(value -> value.entries().forEach((header, entry) -> {
                    Value wanted = entry.resolved();
                    where.put(header, wanted);
                    unused.put(wanted, "no list or node table here has a column " + Names.quote(header));
                }));
        readLabels("skip", skipped);
        readLabels("keep", kept);
        find("codes").ifPresent(codes::read);
    }

    private void readLabels(String key, Map<String, Value> labels) {
        for (Value label : find(key).map(Value::items).orElse(List.of())) {
            OptionalInt column = CellRange.place(label.text());
            String text = column.isPresent() ? "column " + (column.getAsInt() + 1) : label.text();
            if (labels.putIfAbsent(plain(text), label) == null) {
                unused.put(label, "no row or column is called " + Names.quote(label.text()));
            }
        }
    }

    static String plain(String label) {
        return Names.plain(CellText.clean(label));
    }

    public Value place() {
        return place;
    }

    public Value path() {
        return keys == null ? place : keys.get("file");
    }

    Optional<Value> find(String key) {
        return keys == null ? Optional.empty() : keys.find(key);
    }

    /** Whether the study says that the first row is a header, or that there is none. */
    public Optional<Boolean> header() {
        return find("header").map(Value::flag);
    }

    public Optional<Value> named(Column column) {
        return Optional.ofNullable(columns.get(column.key()));
    }

    Map<String, Value> where() {
        return where;
    }

    Codes codes() {
        return codes;
    }

    public boolean skips(String label) {
        return lists(skipped, label);
    }

    public boolean keeps(String label) {
        return lists(kept, label);
    }

    private boolean lists(Map<String, Value> labels, String label) {
        Value entry = labels.isEmpty() ? null : labels.get(plain(label));
        if (entry != null) {
            use(entry);
        }
        return entry != null;
    }

    void use(Value override) {
        unused.remove(override);
    }

    /** Once the file is read, an override that matched nothing is a mistake. */
    public void checkAllUsed() {
        if (!unused.isEmpty()) {
            Map.Entry<Value, String> first = unused.entrySet().iterator().next();
            throw first.getKey().error(first.getValue(), "Check its spelling, or remove it.");
        }
    }

    /** See {@link org.trophic.engine.study.stored.Edition#tidiesFiles}. */
    public boolean tidies() {
        return place.context().edition.tidiesFiles();
    }

    /** How to write the file with further keys, for a suggestion. */
    public String with(String further) {
        return place.lastKey() + ": {file: " + Names.forYaml(path().text()) + ", "
                + (keys != null && keys.keys().size() > 1 ? "…, " : "") + further + "}";
    }

    /** Says nothing if there are no cases. */
    public void note(String what, Collection<String> cases) {
        if (!cases.isEmpty()) {
            place.note(what + " " + Names.counted(cases, MAX_LISTED));
        }
    }
}
