package org.trophic.engine.model.space;

import java.util.Arrays;
import org.trophic.engine.setup.Reach;
import org.trophic.engine.setup.Setup;

/**
 * Where each population moves to, by dispersal or foraging. Links work both ways, so the patches that a population goes
 * to are also those from which its species arrives.
 */
public final class Routes {
    private static final int[] NOWHERE = {};

    private final int[][] patches;
    private final double[] perRoute;
    private final boolean any;

    /** Splits each species' {@code amounts} equally among the patches within its reach. */
    public Routes(Setup setup, double[] amounts, Reach reach, double[] niches) {
        int species = setup.species();
        patches = new int[setup.populations()][];
        perRoute = new double[patches.length];
        Arrays.fill(patches, NOWHERE);
        boolean found = false;
        int knownReach = -1;
        int[][] within = patches;
        for (int i = 0; i < species; i++) {
            if (amounts[i] == 0) {
                continue;
            }
            if (reach.of(i, niches) != knownReach) {
                knownReach = reach.of(i, niches);
                within = setup.landscape().topology().within(knownReach);
            }
            for (int x = 0; x < within.length; x++) {
                if (within[x].length > 0) {
                    patches[x * species + i] = within[x];
                    perRoute[x * species + i] = amounts[i] / within[x].length;
                    found = true;
                }
            }
        }
        any = found;
    }

    public boolean any() {
        return any;
    }

    public boolean moves(int population) {
        return patches[population].length > 0;
    }

    public int[] patches(int population) {
        return patches[population];
    }

    /** Rounded once and used at both ends of a route, so that no biomass is lost on the way. */
    public double perRoute(int population) {
        return perRoute[population];
    }
}
