package org.trophic.engine.study.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.FileKeys;
import org.trophic.engine.study.text.Names;

/** The column that says what kind of interaction each row of a list is. It decides which rows are feeding, and who eats whom. */
record VerbColumn(ColumnTable columns, int column, Map<String, Verb> verbs) {
    /** A column with more different words holds names or remarks. */
    private static final int MAX_VERBS = 100;

    /** The columns of a row's resource and consumer. */
    record Ends(int resource, int consumer) {}

    static Optional<VerbColumn> find(ColumnTable columns, Ends ends) {
        DataTable table = columns.table();
        Optional<Integer> named = table.keys().named(Columns.INTERACTION).map(columns.header()::get);
        return named.map(Stream::of)
                .orElseGet(() -> columns.columns().boxed())
                .filter(column -> table.keys().tidies() && column != ends.resource && column != ends.consumer)
                .flatMap(column -> of(columns, column).stream())
                .filter(found -> named.isPresent() || found.isPlausible())
                .max(Comparator.comparing(VerbColumn::hasDirections).thenComparing(found -> -found.column));
    }

    private static Optional<VerbColumn> of(ColumnTable columns, int column) {
        Map<String, Verb> verbs = new LinkedHashMap<>();
        columns.cells(column).distinct().limit(MAX_VERBS + 1).forEach(cell -> verbs.put(cell, Verb.of(cell)));
        return verbs.size() > MAX_VERBS ? Optional.empty() : Optional.of(new VerbColumn(columns, column, verbs));
    }

    private boolean isPlausible() {
        DataTable table = columns.table();
        String header = columns.header().row().cell(column);
        boolean words = verbs.keySet().stream().allMatch(cell -> table.isMissing(cell) || table.isName(cell));
        long known =
                verbs.values().stream().filter(verb -> verb != Verb.UNKNOWN).count();
        // A column of remarks may say "grazes" once, too.
        return words
                && (Columns.INTERACTION.fits(header)
                        ? known > 0 || !Columns.TYPE.fits(header)
                        : hasDirections() && 2 * known > verbs.size());
    }

    boolean hasDirections() {
        return verbs.values().stream().anyMatch(Verb::hasDirection);
    }

    /**
     * The ends of each row; empty if it is no feeding.
     *
     * @param directed whether the headers or the study say that the {@code ends} are the resource and the consumer
     */
    Function<DataTable.Row, Optional<Ends>> read(Ends ends, boolean directed) {
        FileKeys keys = columns.table().keys();
        // A study that chooses rows by their verb wants them all.
        boolean chosen = columns.isTaken(column);
        columns.take(column, Columns.INTERACTION.key());
        Map<String, Ends> feeding = new HashMap<>();
        List<String> leftOut = new ArrayList<>();
        List<String> doubtful = new ArrayList<>();
        verbs.forEach((cell, verb) -> {
            boolean kept = keys.keeps(cell) || chosen;
            boolean known = verb.hasDirection() || verb == Verb.FEEDING;
            if (!kept && !counts(verb, directed, Columns.RESOURCE.fits(header(ends.resource)))) {
                leftOut.add(label(cell));
                return;
            }
            if (!kept && !known) {
                doubtful.add(label(cell));
            }
            Verb meant = verb.hasDirection() || (known && directed) || !hasDirections() ? verb : Verb.asFeeding(cell);
            feeding.put(cell, orient(meant, cell, ends, directed));
        });
        String header = Names.quote(header(column));
        keys.note(
                "kinds under " + header
                        + " that are not known as feeding, but count as such unless 'where' leaves them out",
                doubtful);
        keys.note(
                "rows that are no feeding by their " + header + ", left out unless it is listed under 'keep'", leftOut);
        return row -> Optional.ofNullable(feeding.get(row.cell(column)));
    }

    /** A list with nothing but pollination is meant as it stands, and one of prey and predators is about feeding. */
    private boolean counts(Verb verb, boolean directed, boolean ofPrey) {
        return switch (verb) {
            case EATS, IS_EATEN -> true;
            case FEEDING -> directed;
            case NO_FEEDING -> verbs.values().stream().allMatch(Verb.NO_FEEDING::equals);
            case UNKNOWN -> ofPrey || !hasDirections();
        };
    }

    private static String label(String cell) {
        return cell.isEmpty() ? "(blank)" : cell;
    }

    /** The subject of a verb is the source of its row, or else stands first. */
    private Ends orient(Verb verb, String cell, Ends ends, boolean directed) {
        Optional<Integer> source = Stream.of(ends.resource, ends.consumer)
                .filter(end -> Columns.FROM.fits(columns.header().row().cell(end)))
                .findFirst();
        boolean mixed = verbs.containsValue(Verb.EATS) && verbs.containsValue(Verb.IS_EATEN);
        if (!verb.hasDirection() || (source.isEmpty() && !mixed)) {
            return ends;
        }
        int subject = source.orElse(Math.min(ends.resource, ends.consumer));
        int object = ends.resource + ends.consumer - subject;
        Ends said = verb == Verb.EATS ? new Ends(object, subject) : new Ends(subject, object);
        if (!directed || mixed || verb != Verb.of(cell) || said.equals(ends)) {
            return said;
        }
        FileKeys keys = columns.table().keys();
        String problem = Names.quote(cell) + " makes " + Names.quote(header(said.consumer))
                + " the consumer, but it is taken for the resource";
        String remedy = "If the verb is right, write "
                + keys.with("columns: {resource: " + Names.forYaml(header(said.resource)) + ", consumer: "
                        + Names.forYaml(header(said.consumer)) + "}")
                + "; if not, " + columns.skipping(column) + ".";
        if (keys.named(Columns.RESOURCE).isPresent()) {
            throw columns.table().error(columns.header().row(), problem, remedy);
        }
        // A network's relation may only be called so, while its arrows follow the food.
        columns.table().warn(problem + ". " + remedy);
        return ends;
    }

    private String header(int place) {
        return columns.header().describe(place);
    }
}
