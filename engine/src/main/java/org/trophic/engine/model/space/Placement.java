package org.trophic.engine.model.space;

import org.trophic.engine.model.web.Community;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseRows;

/** The coefficients b between populations: a community's interactions, scaled by patch and spread out by foraging. */
public final class Placement {
    private Placement() {}

    public static SparseMatrix of(Community community, double[] gamma, Routes foraging, double[] effort) {
        int species = community.species();
        SparseRows rows = new SparseRows(species * gamma.length);
        for (int x = 0; x < gamma.length; x++) {
            for (int i = 0; i < species; i++) {
                for (int j = 0; j < species; j++) {
                    double effect = community.effect(x, i, j) * (i == j ? 1 : gamma[x]);
                    int here = x * species + j;
                    int forager = community.eats(x, i, j) ? x * species + i : community.eats(x, j, i) ? here : -1;
                    boolean away = forager >= 0 && foraging.moves(forager);
                    if (effect != 0) {
                        rows.add(here, away ? effect * (1 - effort[forager % species]) : effect);
                    }
                    if (away && forager != here) {
                        for (int y : foraging.patches(forager)) {
                            rows.add(y * species + j, effect * foraging.perRoute(forager));
                        }
                    }
                    // Visitors eat with the coefficients of their home patch.
                    for (int y : foraging.patches(here)) {
                        if (community.eats(y, j, i)) {
                            rows.add(
                                    y * species + j,
                                    community.effect(y, i, j) * gamma[y] * foraging.perRoute(y * species + j));
                        }
                    }
                }
                rows.endRow(1);
            }
        }
        return rows.build();
    }
}
