package org.trophic.engine.study.landscape;

import java.util.LinkedHashMap;
import java.util.Map;
import org.trophic.engine.setup.Links;
import org.trophic.engine.study.text.Numbers;

/** Collects links one by one, and refuses those that contradict each other. */
final class ListedLinks {
    private final Patches patches;
    /** By from × patches + to. With those of weight 0, which another row must not contradict either. */
    private final Map<Integer, Links.Link> links = new LinkedHashMap<>();

    ListedLinks(Patches patches) {
        this.patches = patches;
    }

    void add(String from, String to, double weight, double length, Place place) {
        add(new Links.Link(patches.find(from, place), patches.find(to, place), weight, length), place);
    }

    void add(Links.Link link, Place place) {
        double weight = link.weight();
        double length = link.length();
        if (link.from() == link.to()) {
            if (weight == 0) {
                return;
            }
            throw place.error("a link joins two different patches", "Remove it, or correct one of its ends.");
        }
        Links.Link same = links.putIfAbsent(link.from() * patches.count() + link.to(), link);
        if (same != null && (same.weight() != weight || (weight > 0 && same.length() != length))) {
            throw place.error(
                    describe(link) + " is listed twice, with "
                            + (same.weight() != weight
                                    ? "the weights " + both(same.weight(), weight)
                                    : "the lengths " + both(same.length(), length)),
                    "Keep one of the two.");
        }
        Links.Link back = links.get(link.to() * patches.count() + link.from());
        if (back != null && back.weight() > 0 && weight > 0 && back.length() != length) {
            throw place.error(
                    describe(link) + " and the one back have the lengths " + both(length, back.length()),
                    "A distance is the same both ways: give both the same length.");
        }
    }

    private String describe(Links.Link link) {
        return "the link from " + patches.describe(link.from()) + " to " + patches.describe(link.to());
    }

    private static String both(double one, double other) {
        return Numbers.format(one) + " and " + Numbers.format(other);
    }

    PatchLinks finish(boolean downstream) {
        return PatchLinks.of(
                patches,
                links.values().stream().filter(link -> link.weight() > 0).toList(),
                downstream);
    }
}
