package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.model.feeding.LocalDynamics;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.Stability;
import org.trophic.engine.setup.Survivors;

/**
 * Tells whether the dynamics have come to rest. Slow change proves nothing where rates differ by decades, and neither does a low
 * biomass. So those that are falling are taken for extinct on trial. The rest must then be next to a stable equilibrium that
 * none of them could invade.
 */
final class Rest {
    /** Relatively: the distance from an equilibrium within which the dynamics are as good as linear. */
    private static final double NEAR = 1e-3;

    /** In the logarithm, while the time doubles. A decline as slow as t^−0.15 counts. */
    private static final double FALLING = -0.1;

    /** Gross rates × time. Whatever has not moved for so long is balanced to within the rounding of its parameters. */
    private static final double FOR_EVER = 1e10;

    private final Metacommunity system;
    private final LogEquation equation;
    private final Newton newton;

    Rest(Metacommunity system, LogEquation equation) {
        this.system = system;
        this.equation = equation;
        newton = new Newton(system);
    }

    /** Null unless they rest at the end of the stretch. */
    @Nullable
    Fate after(Stretch stretch) throws Rejection {
        double[] now = LogEquation.biomass(stretch.end());
        double[] trial =
                withSurvivors(system, now, p -> stretch.change(p) > FALLING && !equation.livesOnInflow(now[p]));
        Survivors survivors = Survivors.of(trial);
        int[] lost = Arrays.stream(survivors.extinct()).filter(p -> now[p] > 0).toArray();
        Equilibrium near = newton.distance(trial) < NEAR ? Equilibrium.near(trial, system) : null;
        if (near != null && haveVanished(lost, now, near) && near.stability(system) != Stability.UNSTABLE) {
            return Fate.at(near);
        }
        if (!standStill(survivors.populations(), trial, stretch)) {
            return null;
        }
        Equilibrium here = near != null ? near : new Equilibrium(PreciseVector.of(trial), false);
        if (haveVanished(lost, now, here)) {
            return near != null
                    ? new Fate(Course.POISED, near, null, "the dynamics linger at an unstable equilibrium")
                    : new Fate(
                            Course.DRIFTS,
                            null,
                            survivors,
                            "the dynamics rest on a whole line of equilibria, so nothing pulls them back: "
                                    + Infeasibility.named(system.setup, interchangeable(trial))
                                    + " can take each other's place");
        }
        int[] invaders = Arrays.stream(lost)
                .filter(p -> !here.resists(system, new int[] {p}))
                .toArray();
        if (invaders.length > 0 && standStill(invaders, trial, stretch)) {
            throw Rejection.failed(Infeasibility.named(system.setup, invaders)
                    + " would persist, but at a biomass too small to be represented");
        }
        return null;
    }

    /** The biomasses of those that pass the test or get immigrants from one that does, and 0 for the others. */
    static double[] withSurvivors(Metacommunity system, double[] biomass, IntPredicate survives) {
        double[] kept = new double[biomass.length];
        Arrays.setAll(kept, p -> survives.test(p) ? biomass[p] : 0);
        system.dispersal.colonised(kept).stream().forEach(p -> kept[p] = biomass[p]);
        return kept;
    }

    /**
     * Whether they are too few to change their own growth, and could not come back. One that suffers when rare may grow as it does
     * at 0 by chance, on the far side of its threshold. So half of their biomass is tried too.
     */
    private boolean haveVanished(int[] lost, double[] now, Equilibrium without) {
        LocalDynamics.State state = system.local.at(without.biomass());
        double[] scales = state.rateScales();
        double[] whenRare = state.perCapita().high();
        double[] halved = now.clone();
        Arrays.stream(lost).forEach(p -> halved[p] /= 2);
        return Stream.of(now, halved)
                        .map(biomass -> system.local
                                .at(PreciseVector.of(biomass))
                                .perCapita()
                                .high())
                        .allMatch(growth ->
                                Arrays.stream(lost).allMatch(p -> Math.abs(growth[p] - whenRare[p]) < NEAR * scales[p]))
                && without.resists(system, lost);
    }

    /** The populations that change along a line of equilibria, as two consumers do that have one diet and no predator. */
    private int[] interchangeable(double[] biomass) {
        double[] sensitivities =
                newton.sensitivities(PreciseVector.of(biomass), system.local.typicalRate() / (100 * FOR_EVER));
        double largest = Matrices.largestMagnitude(sensitivities);
        return IntStream.range(0, biomass.length)
                .filter(p -> sensitivities[p] > NEAR * largest)
                .toArray();
    }

    private boolean standStill(int[] populations, double[] biomass, Stretch stretch) {
        double[] gross = system.local.at(PreciseVector.of(biomass)).grossRates();
        return Arrays.stream(populations)
                .allMatch(p -> stretch.range(p) < NEAR
                        && (gross[p] == 0 || gross[p] * equation.pace(p) * stretch.duration() > FOR_EVER));
    }
}
