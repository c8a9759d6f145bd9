package org.trophic.engine.starter;

import java.util.Set;

/**
 * What a data file holds, as far as it can tell by itself.
 *
 * @param labels the names in it, as {@code Names.plain} writes them
 * @param detail for {@link Kind#OTHER}, why it is of no use; for {@link Kind#PAIRS}, the keys that would read it as who eats whom
 * @param sheets in a workbook with several, the roles after which they are named
 */
record Content(Kind kind, Set<String> labels, String detail, Set<Role> sheets) {
    enum Kind {
        FEEDING_LIST("A list of who eats whom."),
        ROUTES("A list of links between patches."),
        PAIRS("A list of pairs of names."),
        NUMBERED_PAIRS("A list of pairs of numbers."),
        ONE_WAY("A network or a matrix whose links have a direction."),
        TWO_WAY("A network or a matrix whose links are the same both ways."),
        TWO_SETS("A matrix whose rows and columns have different names."),
        SIGNED("A square matrix with negative entries."),
        DISTANCES("A distance for every pair."),
        SPECIES("A table of species."),
        PLACES("A table of places."),
        NAMES("A table of names."),
        OTHER("");

        final String description;

        Kind(String description) {
            this.description = description;
        }
    }

    static Content other(String reason) {
        return new Content(Kind.OTHER, Set.of(), reason, Set.of());
    }

    /** Whether it has most of the names of another file. */
    boolean covers(Content other) {
        return 2 * other.labels.stream().filter(labels::contains).count() > other.labels.size();
    }
}
