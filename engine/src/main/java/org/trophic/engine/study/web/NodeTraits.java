package org.trophic.engine.study.web;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;

/** Reads the numbers of a node table, by species. */
final class NodeTraits {
    private static final Bounds EFFICIENCY = new Bounds(Double.MIN_VALUE, 1, "a share above 0, up to 1");

    /** As in fluxweb, like those of plants and animals. */
    private static final double DETRITUS_EFFICIENCY = 0.158;

    private static final Pattern LIKE_A_BIOMASS = Pattern.compile("(?i)biom|abund|densit|stock");

    private final NodeTable nodes;
    private final ColumnTable columns;
    private final DataTable table;

    NodeTraits(NodeTable nodes) {
        this.nodes = nodes;
        columns = nodes.columns();
        table = columns.table();
    }

    /** The column biomass, else mass M times abundance N; null if the table has neither. */
    double @Nullable [] biomass() {
        boolean plainProduct = columns.isCertainOf(Columns.MASS) && columns.isCertainOf(Columns.ABUNDANCE);
        boolean plainBiomass = columns.isCertainOf(Columns.BIOMASS);
        int biomass = plainProduct
                        && !plainBiomass
                        && columns.guesses(Columns.BIOMASS).size() > 1
                ? ABSENT
                : columns.take(Columns.BIOMASS);
        if (biomass == ABSENT) {
            IntToDoubleFunction product = product(Columns.MASS, Columns.ABUNDANCE);
            product = product != null ? product : product(Columns.HABITAT_BIOMASS, Columns.HABITAT_SHARE);
            return product == null ? null : bySpecies(product);
        }
        // Under other headers the two may have other units, so one cannot fill the gaps of the other.
        boolean hasGaps = nodes.rows().stream().anyMatch(row -> table.isMissing(row.cell(biomass)));
        IntToDoubleFunction filler =
                hasGaps && plainBiomass && plainProduct ? product(Columns.MASS, Columns.ABUNDANCE) : null;
        return bySpecies(species -> filler != null && table.isMissing(cell(species, biomass))
                ? filler.applyAsDouble(species)
                : required(species, biomass, Bounds.POSITIVE, "biomass"));
    }

    private @Nullable IntToDoubleFunction product(Column first, Column second) {
        if (!Stream.of(first, second).allMatch(column -> has(column) || columns.isCertainOf(column))) {
            return null;
        }
        int one = columns.find(first);
        int other = columns.find(second);
        if (one == ABSENT || other == ABSENT || one == other) {
            return null;
        }
        columns.take(one, first.key());
        columns.take(other, second.key());
        return species -> required(species, one, Bounds.POSITIVE, "biomass")
                * required(species, other, Bounds.POSITIVE, "biomass");
    }

    private boolean has(Column column) {
        return table.keys().named(column).isPresent()
                || !columns.guesses(column).isEmpty();
    }

    /** For a table in which none was found, how to name a column that sounds like it. */
    Optional<String> likeliestBiomass() {
        return columns.columns()
                .filter(column -> LIKE_A_BIOMASS
                                .matcher(columns.header().row().cell(column))
                                .find()
                        && columns.cells(column).anyMatch(table::isNumber))
                .mapToObj(column -> "If " + Names.quote(columns.header().describe(column)) + " holds it, write "
                        + columns.naming(Columns.BIOMASS, column) + "; if none does, write 'biomass: 1' in the model.")
                .findFirst();
    }

    /** Whether it has what an energy budget needs to know about each species' losses. */
    boolean hasLosses() {
        return has(Columns.MASS) || has(Columns.METABOLISM);
    }

    boolean hasBiomass() {
        return has(Columns.BIOMASS) || (has(Columns.MASS) && has(Columns.ABUNDANCE));
    }

    double[] column(RateColumn wanted) {
        int column = columns.take(columns.header().get(wanted.header()), wanted.key());
        return bySpecies(species -> required(species, column, wanted.bounds(), wanted.key()));
    }

    /** Those of the traits that the table has, with NaN in a gap. */
    Map<Trait, double[]> traits(Set<Trait> wanted) {
        Map<Trait, double[]> traits = new EnumMap<>(Trait.class);
        for (Trait trait : wanted) {
            int column = columns.take(
                    switch (trait) {
                        case BIOMASS -> Columns.BIOMASS;
                        case MASS -> Columns.MASS;
                        case METABOLISM -> Columns.METABOLISM;
                        case EFFICIENCY -> Columns.EFFICIENCY;
                        case VERTEBRATE -> Columns.CATEGORY;
                    });
            if (column != ABSENT) {
                traits.put(trait, bySpecies(species -> value(trait, species, column)));
            }
            if (trait == Trait.VERTEBRATE && column != ABSENT) {
                noteCategories(
                        column,
                        Category.UNKNOWN,
                        "categories that are not known, and count as invertebrates unless they eat nothing");
                noteCategories(column, Category.ENDOTHERM, "endotherms, which get the rates of ectotherm vertebrates");
            }
        }
        if (wanted.contains(Trait.EFFICIENCY)) {
            fillInDetritus(traits);
        }
        return traits;
    }

    private void noteCategories(int column, Category category, String what) {
        table.keys()
                .note(
                        what,
                        nodes.rows().stream()
                                .map(row -> row.cell(column))
                                .distinct()
                                .filter(cell -> Category.of(cell) == category)
                                .map(cell -> table.isMissing(cell) ? "(blank)" : cell)
                                .toList());
    }

    /** Detritus eats nothing, and so would have the efficiency of a plant. */
    private void fillInDetritus(Map<Trait, double[]> traits) {
        double[] efficiency = traits.getOrDefault(Trait.EFFICIENCY, bySpecies(species -> Double.NaN));
        if (Arrays.stream(efficiency).noneMatch(Double::isNaN)) {
            return;
        }
        int[] dead = nodes.notLiving().stream()
                .filter(species -> Double.isNaN(efficiency[species]))
                .toArray();
        for (int species : dead) {
            efficiency[species] = DETRITUS_EFFICIENCY;
            traits.put(Trait.EFFICIENCY, efficiency);
        }
        table.keys()
                .note(
                        "detritus, of which the share " + DETRITUS_EFFICIENCY + " is assimilated",
                        Arrays.stream(dead).mapToObj(nodes.names()::get).toList());
        for (int column : columns.guesses(Columns.CATEGORY)) {
            columns.take(column, Columns.CATEGORY.key());
            noteCategories(
                    column,
                    Category.UNKNOWN,
                    "categories that are not known, and count as plants or animals by their diet");
        }
    }

    private double value(Trait trait, int species, int column) {
        String cell = cell(species, column);
        if (trait == Trait.VERTEBRATE) {
            return Category.of(cell).isVertebrate() ? 1 : 0;
        }
        return table.isMissing(cell)
                ? Double.NaN
                : table.number(
                        nodes.rows().get(species), column, trait == Trait.EFFICIENCY ? EFFICIENCY : Bounds.POSITIVE);
    }

    private double required(int species, int column, Bounds bounds, String key) {
        DataTable.Row row = nodes.rows().get(species);
        String name = nodes.names().get(species);
        if (table.isMissing(row.cell(column))) {
            throw table.error(
                    row,
                    Names.quote(name) + " has no " + columns.header().describe(column) + ", so its " + key
                            + " is unknown",
                    "Fill it in, give '" + key + "' as numbers in the study, or leave the species out with "
                            + table.keys().with("skip: [" + Names.forYaml(name) + "]") + ".");
        }
        return table.number(row, column, bounds);
    }

    private String cell(int species, int column) {
        return nodes.rows().get(species).cell(column);
    }

    private double[] bySpecies(IntToDoubleFunction value) {
        return IntStream.range(0, nodes.names().size()).mapToDouble(value).toArray();
    }
}
