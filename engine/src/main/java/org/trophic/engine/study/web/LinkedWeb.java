package org.trophic.engine.study.web;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** Turns links between names into links between numbered species. */
final class LinkedWeb {
    private final SpeciesIndex index;
    private final boolean closed;
    private final Map<Web.Link, Param> strengths = new LinkedHashMap<>();
    private final Set<String> repeated = new LinkedHashSet<>();
    private final Set<String> respelled = new LinkedHashSet<>();

    /** With a node table, it alone says which species exist, and in which order. */
    LinkedWeb(LinkList list, @Nullable NodeTable nodes) {
        index = new SpeciesIndex(nodes == null ? List.of() : nodes.names());
        closed = nodes != null;
        list.species().forEach(mention -> number(mention.name(), mention.place()));
        for (LinkList.Entry entry : list.links()) {
            Web.Link link =
                    new Web.Link(number(entry.resource(), entry.place()), number(entry.consumer(), entry.place()));
            Param earlier = strengths.putIfAbsent(link, entry.strength());
            if (earlier != null && !earlier.equals(entry.strength())) {
                throw entry.place()
                        .error(
                                "the link " + describe(link, " → ") + " is repeated with another strength",
                                "Keep one of the two.");
            }
            if (earlier != null) {
                repeated.add(describe(link, " → "));
            }
        }
    }

    private int number(String name, LinkList.Place place) {
        int known = index.find(name);
        if (known != SpeciesIndex.UNKNOWN) {
            if (!index.names().get(known).equals(name)) {
                respelled.add(
                        Names.quote(name) + " as " + Names.quote(index.names().get(known)));
            }
            return known;
        }
        if (closed) {
            throw place.error(
                    "the species " + Names.quote(name) + " is not in the node table",
                    Names.suggest(name, index.names()) + " If it is no species, list it under 'skip'.");
        }
        if (species() == Limits.POPULATIONS) {
            throw place.error(
                    "the web has more than the limit of " + Numbers.count(Limits.POPULATIONS) + " species", "");
        }
        return index.add(name);
    }

    int species() {
        return index.names().size();
    }

    /** Empty if the names only count the species. */
    List<String> names() {
        boolean counted =
                IntStream.range(0, species()).allMatch(i -> index.names().get(i).equals(Integer.toString(i + 1)));
        return counted ? List.of() : List.copyOf(index.names());
    }

    List<Web.Link> links() {
        return List.copyOf(strengths.keySet());
    }

    Collection<Param> strengths() {
        return strengths.values();
    }

    boolean has(Web.Link link) {
        return strengths.containsKey(link);
    }

    Set<String> repeated() {
        return repeated;
    }

    Set<String> respelled() {
        return respelled;
    }

    String describe(Web.Link link, String between) {
        return name(link.resource()) + between + name(link.consumer());
    }

    String name(int species) {
        return Names.shorten(index.names().get(species));
    }
}
