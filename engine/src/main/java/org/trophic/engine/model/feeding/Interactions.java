package org.trophic.engine.model.feeding;

import java.util.ArrayList;
import java.util.List;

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
}
