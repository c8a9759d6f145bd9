package org.trophic.engine.study.web;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Value;

/** Turns links between names into links between numbered species, and tells the author what is unusual about them. */
final class LinkedWeb {
    private static final int MAX_NAMED = 8;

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
                    Names.suggest(name, index.names()));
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

    void report(Value place) {
        List<Web.Link> links = links();
        BitSet linked = new BitSet();
        links.forEach(link -> {
            linked.set(link.resource());
            linked.set(link.consumer());
        });
        place.note(species() + " species and " + links.size() + (links.size() == 1 ? " link" : " links"));
        report(
                place,
                "cannibals, whose link adds to their self-regulation",
                links.stream()
                        .filter(link -> link.resource() == link.consumer())
                        .map(link -> name(link.consumer()))
                        .toList());
        report(
                place,
                "mutual predation, where both links count",
                links.stream()
                        .filter(link -> link.resource() < link.consumer()
                                && strengths.containsKey(
                                        new Web.Link(/* resource= */ link.consumer(), /* consumer= */ link.resource())))
                        .map(link -> describe(link, " and "))
                        .toList());
        report(place, "repeated links, counted once", repeated);
        report(
                place,
                "unlinked species, which are kept",
                IntStream.range(0, species())
                        .filter(i -> !linked.get(i))
                        .mapToObj(this::name)
                        .toList());
        report(place, "names in another spelling, read", respelled);
    }

    private static void report(Value place, String what, Collection<String> cases) {
        if (!cases.isEmpty()) {
            place.note(what + " (" + cases.size() + "): "
                    + cases.stream().limit(MAX_NAMED).collect(Collectors.joining("; "))
                    + (cases.size() > MAX_NAMED ? "; …" : ""));
        }
    }

    private String describe(Web.Link link, String between) {
        return name(link.resource()) + between + name(link.consumer());
    }

    private String name(int species) {
        return Names.shorten(index.names().get(species));
    }
}
