package org.trophic.engine.study.landscape;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Links;
import org.trophic.engine.study.value.Value;

/**
 * The links of a landscape as they are stored with a sweep. Each direction stands at most once, and with a weight above 0.
 *
 * @param names those of the patches, or empty
 * @param from like {@code to}, counts from 0
 * @param downstream whether the links are those of a river, which run one way unless the study says otherwise
 */
public record PatchLinks(
        int patches, List<String> names, int[] from, int[] to, double[] weights, double[] lengths, boolean downstream) {

    /** Reads the key {@code links}. */
    public static PatchLinks read(Value links, Patches known, boolean directed) {
        if (links.isList()) {
            return InlineLinks.read(links, known);
        }
        if (!links.context().edition.weighsLinks()) {
            return alike(known, links.interpreted(int[][].class, () -> MarkedLinks.read(links, known.count())));
        }
        return links.interpreted(PatchLinks.class, () -> LinkFile.read(links, known, directed));
    }

    static PatchLinks of(Patches patches, Collection<Links.Link> links, boolean downstream) {
        return new PatchLinks(
                patches.count(),
                patches.names(),
                links.stream().mapToInt(Links.Link::from).toArray(),
                links.stream().mapToInt(Links.Link::to).toArray(),
                links.stream().mapToDouble(Links.Link::weight).toArray(),
                links.stream().mapToDouble(Links.Link::length).toArray(),
                downstream);
    }

    private static PatchLinks alike(Patches patches, int[][] pairs) {
        return of(
                patches,
                Arrays.stream(pairs)
                        .map(pair -> new Links.Link(pair[0], pair[1], 1, 1))
                        .distinct()
                        .toList(),
                false);
    }

    /** The patches, with what these links tell of them. */
    public Patches complete(Patches known) {
        return known.withStored(patches, names);
    }

    int size() {
        return from.length;
    }

    boolean hasWeights() {
        return Arrays.stream(weights).anyMatch(weight -> weight != 1);
    }

    boolean hasLengths() {
        return Arrays.stream(lengths).anyMatch(length -> length != 1);
    }

    List<Links.Link> toList() {
        return IntStream.range(0, size())
                .mapToObj(i -> new Links.Link(from[i], to[i], weights[i], lengths[i]))
                .toList();
    }
}
