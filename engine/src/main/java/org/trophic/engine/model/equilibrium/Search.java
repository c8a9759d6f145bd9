package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.Stability;

/** Looks for a stable equilibrium where a study gives no {@code initial}, by the cheapest method that finds one. */
public final class Search {
    private static final double SEED_SHARE = 0.05;

    /** Where the dynamics start if no biomasses were observed. */
    public static final double USUAL_START = 0.5;

    private Search() {}

    static Fate of(Metacommunity system, Isolation isolation) throws Rejection {
        double[] observed = system.community.observed();
        double[] start = new double[system.size];
        Arrays.setAll(start, p -> observed.length == 0 ? USUAL_START : observed[system.index.speciesOf(p)]);
        boolean lone = isolation.isPositive() && system.dispersal.areBalanced(isolation.biomass());
        // These settle the question of coexistence. Newton's method alone may just have missed.
        boolean conclusive = (lone || system.local.isLinear()) && !system.setup.allowsExtinctions();
        try {
            Equilibrium found = lone
                    ? new Equilibrium(isolation.biomass(), true)
                    : system.local.isLinear() ? ofLinear(system, isolation) : Equilibrium.near(start, system);
            if (found != null && (conclusive || endsTheSearch(found, system))) {
                found.checkAboveRounding(system);
                return Fate.at(found);
            }
        } catch (Rejection noneCoexist) {
            if (conclusive) {
                throw noneCoexist;
            }
        }
        return new Following(system, start).toAnyRest();
    }

    /**
     * The dynamics would be followed without the paces first. If only the paces make a root unstable, that would lead back to it; and
     * what the true dynamics then do, which takes thousands of times longer to see, matters only where survivors are asked for.
     */
    private static boolean endsTheSearch(Equilibrium root, Metacommunity system) {
        return root.stability(system) != Stability.UNSTABLE
                || (!system.setup.allowsExtinctions() && root.isStableWithoutPaces(system));
    }

    /** A stable equilibrium of all populations if one is found; else an unstable one. */
    private static Equilibrium ofLinear(Metacommunity system, Isolation isolation) throws Rejection {
        PreciseVector root = system.dispersal.any()
                ? new Newton(system).converge(seeded(isolation.biomass().high()))
                : null;
        Equilibrium direct = root == null ? null : new Equilibrium(root, false);
        if (direct != null && direct.stability(system) != Stability.UNSTABLE) {
            return direct;
        }
        try {
            Equilibrium followed = new Equilibrium(new Continuation(system).follow(), false);
            return direct == null || followed.stability(system) == Stability.STABLE ? followed : direct;
        } catch (Rejection rejection) {
            if (direct != null) {
                return direct;
            }
            // Without dispersal the equations are linear, so a negative solution is proof enough.
            int negative = isolation.mostNegative();
            if (rejection.status() == Status.FAILED && !system.dispersal.any() && negative >= 0) {
                throw Infeasibility.negativeBiomass(system.setup, negative);
            }
            throw rejection;
        }
    }

    /** The biomasses without dispersal, with a few of each population that could not live there. */
    public static double[] seeded(double[] isolated) {
        double seed = SEED_SHARE
                * Arrays.stream(isolated)
                        .filter(biomass -> biomass > 0)
                        .average()
                        .orElse(1);
        return Arrays.stream(isolated)
                .map(biomass -> biomass > 0 ? biomass : seed)
                .toArray();
    }
}
