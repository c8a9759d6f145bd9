package org.trophic.engine.starter;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.starter.Content.Kind;

/**
 * The role that a file most likely has, given the files that came with it.
 *
 * @param role null if it is of no use
 * @param doubt what else it could be; empty if nothing
 */
record Guess(@Nullable Role role, String doubt) {
    private static final Set<Kind> LINKING =
            Set.of(Kind.ROUTES, Kind.PAIRS, Kind.NUMBERED_PAIRS, Kind.ONE_WAY, Kind.TWO_WAY, Kind.DISTANCES);

    private static final Guess LINKS = new Guess(Role.LINKS, "");
    private static final Guess PATCH_LINKS = new Guess(Role.PATCH_LINKS, "");

    static Guess of(String name, Content file, Collection<Content> all) {
        return switch (file.kind()) {
            case FEEDING_LIST -> LINKS;
            case ROUTES -> PATCH_LINKS;
            case PAIRS, NUMBERED_PAIRS, ONE_WAY, TWO_WAY -> ofLinks(file, all);
            case TWO_SETS -> new Guess(Role.LINKS, "Its columns are taken to eat its rows.");
            case DISTANCES -> new Guess(Role.DISTANCES, "");
            // Nothing in the numbers tells the two apart.
            case SIGNED ->
                name.toLowerCase(Locale.ROOT).contains("jacobi")
                        ? new Guess(Role.JACOBIAN, "It could also hold interactions.")
                        : new Guess(Role.INTERACTIONS, "It could also be a Jacobian.");
            case SPECIES ->
                new Guess(Role.NODES, namesWeb(file, all) ? "" : "Its names were not found in a file of links.");
            case PLACES -> new Guess(namesWeb(file, all) ? Role.NODES : Role.PATCHES, "");
            case NAMES -> ofNames(file, all);
            case OTHER -> new Guess(null, "");
        };
    }

    /** Links join species or patches, and the tables beside them tell which. */
    private static Guess ofLinks(Content file, Collection<Content> all) {
        if (isListedIn(Kind.SPECIES, file, all) || isListedIn(Kind.FEEDING_LIST, file, all)) {
            return LINKS;
        }
        if (isListedIn(Kind.PLACES, file, all)) {
            return PATCH_LINKS;
        }
        boolean ofSpecies = !has(Kind.FEEDING_LIST, all)
                && !has(Kind.SIGNED, all)
                && (has(Kind.SPECIES, all)
                        || file.kind() == Kind.PAIRS
                        || (file.kind() == Kind.ONE_WAY && !(file.labels().isEmpty() && has(Kind.PLACES, all))));
        return ofSpecies
                ? new Guess(Role.LINKS, "It could also link patches.")
                : new Guess(Role.PATCH_LINKS, "It could also say who eats whom.");
    }

    private static Guess ofNames(Content file, Collection<Content> all) {
        if (namesWeb(file, all)) {
            return new Guess(Role.NODES, "");
        }
        return all.stream().anyMatch(other -> LINKING.contains(other.kind()) && file.covers(other))
                ? new Guess(Role.PATCHES, "")
                : new Guess(null, "Nothing tells whether they are species or patches, so choose a role to use it.");
    }

    private static boolean namesWeb(Content table, Collection<Content> all) {
        return all.stream()
                .filter(other -> other.kind() == Kind.FEEDING_LIST
                        || other.kind() == Kind.TWO_SETS
                        || LINKING.contains(other.kind()))
                .anyMatch(links -> table.covers(links) && of("", links, all).role == Role.LINKS);
    }

    private static boolean isListedIn(Kind kind, Content links, Collection<Content> all) {
        return all.stream().anyMatch(table -> table.kind() == kind && table.covers(links));
    }

    private static boolean has(Kind kind, Collection<Content> all) {
        return all.stream().anyMatch(file -> file.kind() == kind);
    }
}
