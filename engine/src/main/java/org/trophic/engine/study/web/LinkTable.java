package org.trophic.engine.study.web;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Param;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataFile;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.FileKeys;
import org.trophic.engine.study.table.Sought;
import org.trophic.engine.study.table.TableLayout;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/**
 * A table with a link in each row, and the columns of its two ends.
 *
 * @param directed false if only a column of verbs tells which end is the resource
 */
record LinkTable(ColumnTable columns, int resource, int consumer, boolean directed) {

    /** Null if the table is no list, and so perhaps a matrix. */
    static @Nullable LinkTable find(DataFile file, DataTable table) {
        FileKeys keys = table.keys();
        boolean named = keys.named(Columns.RESOURCE).isPresent()
                || keys.named(Columns.CONSUMER).isPresent();
        LinkTable list = find(table, Columns.RESOURCE, Columns.CONSUMER);
        // A matrix may well have species called prey and predator, but then they head its rows too.
        if (list != null && (named || !list.namesItsOwnRows())) {
            return list;
        }
        if (named) {
            throw keys.place()
                    .error("found no header with both the resource and the consumer", "Name both under 'columns'.");
        }
        LinkTable arrows = list == null && keys.tidies() ? find(table, Columns.FROM, Columns.TO) : null;
        if (arrows == null
                || !(file.isNetwork() || isList(arrows.columns, List.of(arrows.resource), List.of(arrows.consumer)))) {
            return null;
        }
        if (!file.isDirected()
                && arrows.verbs(arrows.columns)
                        .filter(VerbColumn::hasDirections)
                        .isPresent()) {
            return new LinkTable(arrows.columns, arrows.resource, arrows.consumer, false);
        }
        if (!file.isDirected()) {
            throw UnknownLists.unclear(
                    arrows.columns.header(),
                    arrows.resource,
                    arrows.consumer,
                    file.isNetwork()
                            ? "the network's links have no direction"
                            : "the direction of the links is unclear");
        }
        keys.place()
                .note("an arrow is read as leading from the resource to the consumer; otherwise write "
                        + keys.with("columns: {resource: target, consumer: source}"));
        return arrows;
    }

    private static @Nullable LinkTable find(DataTable table, Column first, Column second) {
        Predicate<ColumnTable> plausible = guessed -> isList(guessed, guessed.guesses(first), guessed.guesses(second));
        ColumnTable found =
                TableLayout.find(table, Sought.columns(first, second).ifPlausible(plausible));
        if (found == null) {
            return null;
        }
        LinkTable list = new LinkTable(found, found.find(first), found.find(second), true);
        if (list.resource == ABSENT || list.consumer == ABSENT || list.resource == list.consumer) {
            throw table.error(found.header().row(), "the links need two columns with their two ends", "");
        }
        return list;
    }

    /** A loose header such as "Prey fish" may be that of a matrix. A list has labels of one kind under both. */
    private static boolean isList(ColumnTable guessed, List<Integer> starts, List<Integer> ends) {
        if (guessed.table().keys().named(Columns.RESOURCE).isPresent()
                || guessed.table().keys().named(Columns.CONSUMER).isPresent()) {
            return true;
        }
        if (starts.isEmpty() || ends.isEmpty()) {
            return false;
        }
        List<Integer> both = List.of(starts.get(0), ends.get(0));
        Set<String> headers = new HashSet<>(guessed.header().row().cells());
        return both.stream().allMatch(column -> guessed.cells(column).anyMatch(guessed.table()::isName))
                || (both.stream().allMatch(column -> guessed.cells(column).allMatch(CellText::isWhole))
                        && both.stream().flatMap(guessed::cells).anyMatch(cell -> !cell.matches("[01]"))
                        && guessed.cells(0).noneMatch(headers::contains));
    }

    private Optional<VerbColumn> verbs(ColumnTable rows) {
        return VerbColumn.find(rows, new VerbColumn.Ends(resource, consumer));
    }

    private boolean namesItsOwnRows() {
        return !columns.rows().isEmpty()
                && columns.cells(0)
                        .allMatch(cell -> CellText.isText(cell)
                                && columns.header().row().cells().indexOf(cell) > 0);
    }

    LinkList read(Section model, @Nullable DataTable nodes) {
        ColumnTable chosen = columns.chosenRows();
        DataTable table = chosen.table();
        chosen.take(resource, directed ? Columns.RESOURCE.key() : "subject");
        chosen.take(consumer, directed ? Columns.CONSUMER.key() : "object");
        VerbColumn.Ends usualEnds = new VerbColumn.Ends(resource, consumer);
        Function<DataTable.Row, Optional<VerbColumn.Ends>> endsOf =
                verbs(chosen).map(verbs -> verbs.read(usualEnds, directed)).orElse(row -> Optional.of(usualEnds));
        checkIsOneWeb(chosen);
        boolean metabolic = LinkList.isMetabolic(model)
                && Names.match("metabolic", chosen.header().row().cells()) == null;
        Value word =
                metabolic ? null : model.find("strength").filter(Value::isWord).orElse(null);
        int strength = chosen.take(strengthColumn(model, word, chosen), Columns.STRENGTH.key());
        Param usual = word == null ? LinkList.commonStrength(model) : Param.of(Defaults.STRENGTH);
        LinkMarks marks = new LinkMarks(chosen, resource, consumer, strength);
        List<LinkList.Mention> species = new ArrayList<>();
        List<LinkList.Entry> links = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (DataTable.Row row : chosen.rows()) {
            VerbColumn.Ends sides = endsOf.apply(row).orElse(null);
            if (sides == null) {
                continue;
            }
            LinkList.Place place = LinkList.Place.of(table, row);
            List<String> ends = List.of(chosen.name(row, sides.resource()), chosen.name(row, sides.consumer()));
            ends.stream().filter(seen::add).forEach(name -> species.add(new LinkList.Mention(name, place)));
            if (marks.isLink(row)) {
                links.add(new LinkList.Entry(
                        ends.get(0),
                        ends.get(1),
                        strength == ABSENT ? usual : Param.of(table.number(row, strength, Bounds.NOT_NEGATIVE)),
                        place));
            }
        }
        chosen.report();
        return new LinkList(species, links, metabolic, nodes, false);
    }

    private static int strengthColumn(Section model, @Nullable Value word, ColumnTable columns) {
        List<String> headers = columns.header().row().cells();
        int own = columns.find(Columns.STRENGTH);
        int strength = model.has("strength") ? ABSENT : own;
        if (word != null) {
            boolean values = Names.match(word.text(), headers) == null
                    && Names.plain(word.text()).equals("values");
            int valued = values ? columns.find(Columns.LINK) : ABSENT;
            strength = valued != ABSENT ? valued : headers.indexOf(word.choice(headers));
        }
        if (own != ABSENT && own != strength) {
            model.get("strength")
                    .note("this replaces the column "
                            + Names.quote(columns.header().describe(own)) + " of the links");
        }
        return strength;
    }

    /** Databases such as GATEWAy keep all their webs in one list. */
    private static void checkIsOneWeb(ColumnTable columns) {
        for (int column : columns.guesses(Columns.WEB)) {
            List<String> webs = columns.cells(column)
                    .filter(cell -> !CellText.isMissing(cell))
                    .distinct()
                    .toList();
            if (webs.size() > 1 && !columns.isTaken(column)) {
                String header = Names.forYaml(columns.header().describe(column));
                FileKeys keys = columns.table().keys();
                throw columns.table()
                        .error(
                                columns.header().row(),
                                "the list holds several webs " + Names.counted(webs, 5),
                                "Choose one, as in "
                                        + keys.with("where: {" + header + ": " + Names.forYaml(webs.get(0)) + "}")
                                        + ", or join them with 'skip: [" + header + "]'.");
            }
        }
    }
}
