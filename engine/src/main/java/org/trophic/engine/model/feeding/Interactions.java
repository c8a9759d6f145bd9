package org.trophic.engine.model.feeding;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** All that species, or populations, do to each other. */
public record Interactions(List<FeedingLink> links, List<Effect> others) {

    /** From a matrix a given row by row, where a_ij is the effect of j on i. Then i eats j if a_ij &gt; 0 &gt; a_ji. */
    public static Interactions ofMatrix(int size, double[] matrix) {
        List<FeedingLink> links = new ArrayList<>();
        List<Effect> others = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double forth = matrix[i * size + j];
                double back = matrix[j * size + i];
                if (forth > 0 && back < 0) {
                    links.add(new FeedingLink(j, i, forth, -back, 0));
                } else if (forth != 0 && !(forth < 0 && back > 0)) {
                    others.add(new Effect(i, j, forth));
                }
            }
        }
        return new Interactions(links, others);
    }

    /** With all that one species does to another summed. Only for links that do not saturate. */
    public Interactions netted(int size) {
        double[] matrix = new double[size * size];
        others.forEach(effect -> matrix[effect.affected() * size + effect.cause()] += effect.strength());
        for (FeedingLink link : links) {
            matrix[link.consumer() * size + link.resource()] += link.gain();
            matrix[link.resource() * size + link.consumer()] -= link.loss();
        }
        return ofMatrix(size, matrix);
    }

    /** For each link, whether its resource also eats its consumer. That holds for a cannibal's link too. */
    public Predicate<FeedingLink> mutual() {
        Set<List<Integer>> pairs = links.stream()
                .map(link -> List.of(link.resource(), link.consumer()))
                .collect(Collectors.toSet());
        return link -> pairs.contains(List.of(link.consumer(), link.resource()));
    }

    /** {@code handling} is the time that each consumer takes for a unit of what it eats. */
    public Interactions handledIn(double[] handling) {
        return new Interactions(
                links.stream()
                        .map(link -> link.handledIn(handling[link.consumer()]))
                        .toList(),
                others);
    }
}
