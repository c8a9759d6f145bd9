package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.model.feeding.LocalDynamics;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Stability;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Survivors;

/** Biomasses at which nothing changes. Those of the extinct are 0. */
public final class Equilibrium {
    /** Below this share of the largest biomass, a population might owe its existence to rounding. */
    public static final double SUSPECT = 1e-10;

    private static final double ROUNDING = 4e-16;

    /** Relative to a population's gross rates: a smaller rate of invasion is 0 but for the rounding of the parameters. */
    private static final double NO_GROWTH = 1e-14;

    /** Relatively: what Newton's method leaves between biomasses that are equal. */
    private static final double SAME_BIOMASS = 1e-22;

    /** Relatively: a root that rounding could move further lies on a line of them. */
    private static final double MAX_DRIFT = 1e-2;

    private final PreciseVector biomass;
    private final boolean balanced;
    private @Nullable Stability stability;

    /** It is {@code balanced} if every route carries as much biomass as the route back, so that dispersal shifts none. */
    Equilibrium(PreciseVector biomass, boolean balanced) {
        this.biomass = biomass;
        this.balanced = balanced;
    }

    PreciseVector biomass() {
        return biomass;
    }

    /** The root near {@code start} that has the same survivors; null unless there is one, and it is isolated. */
    static @Nullable Equilibrium near(double[] start, Metacommunity system) {
        Newton newton = new Newton(system);
        PreciseVector root = newton.converge(start);
        if (root == null
                || !Arrays.stream(newton.sensitivities(root, 0)).allMatch(value -> ROUNDING * value < MAX_DRIFT)) {
            return null;
        }
        PreciseVector even = IntStream.range(0, system.index.patches()).allMatch(patch -> system.areAlike(0, patch))
                ? evened(root, system.index)
                : null;
        return even == null ? new Equilibrium(root, false) : new Equilibrium(even, system.dispersal.areBalanced(even));
    }

    /** A root that is the same in all of its equal patches, made exactly so, so that the Jacobian keeps its symmetries. Else null. */
    public static @Nullable PreciseVector evened(PreciseVector root, PopulationIndex index) {
        PreciseVector even = root.copy();
        for (int p = 0; p < index.size(); p++) {
            int first = index.population(index.speciesOf(p), 0);
            if (Math.abs(root.get(p).subtract(root.get(first)).hi()) > SAME_BIOMASS * root.high()[p]) {
                return null;
            }
            even.high()[p] = root.high()[first];
            even.low()[p] = root.low()[first];
        }
        return even;
    }

    Survivors survivors() {
        return Survivors.of(biomass.high());
    }

    /** A survivor that stays put has no per-capita growth here, exactly. {@code response} is null for passive dispersal. */
    SparseMatrix jacobian(Metacommunity system, @Nullable SparseMatrix response) {
        return derivative(system, response, true);
    }

    private SparseMatrix derivative(Metacommunity system, @Nullable SparseMatrix response, boolean paced) {
        LocalDynamics.State state = system.local.at(biomass);
        PreciseVector perCapita =
                balanced && survivors().areAll() ? PreciseVector.zero(system.size) : state.perCapita();
        for (int p = 0; p < system.size; p++) {
            if (biomass.high()[p] > 0 && (balanced || !system.dispersal.connects(p))) {
                perCapita.high()[p] = 0;
                perCapita.low()[p] = 0;
            }
        }
        return system.derivative(state, perCapita, response, paced);
    }

    /** That of the survivors among themselves, under passive dispersal. */
    Stability stability(Metacommunity system) {
        if (stability == null) {
            stability = stability(system, jacobian(system, null), survivors().populations(), p -> biomass.high()[p]);
        }
        return stability;
    }

    /** False too if nobody has asked for its {@link #stability}. */
    boolean isKnownToBeStable() {
        return stability == Stability.STABLE;
    }

    /** Whether it would be stable if all species had the same pace. None may be extinct. */
    boolean isStableWithoutPaces(Metacommunity system) {
        return Stability.of(derivative(system, null, false), biomass.high()) == Stability.STABLE;
    }

    /** Whether none of these extinct populations could grow from a few individuals, alone or with those that it exchanges. */
    boolean resists(Metacommunity system, int[] extinct) {
        LocalDynamics.State state = system.local.at(biomass);
        PreciseVector perCapita = state.perCapita();
        double[] scales = state.rateScales();
        for (int p : extinct) {
            DoubleDouble.add(perCapita.high(), perCapita.low(), p, -NO_GROWTH * scales[p]);
        }
        return stability(system, system.derivative(state, perCapita, null, true), extinct, p -> 1) == Stability.STABLE;
    }

    private static Stability stability(
            Metacommunity system, SparseMatrix jacobian, int[] members, IntToDoubleFunction size) {
        return members.length == 0
                ? Stability.STABLE
                : Stability.of(
                        jacobian.block(members),
                        Arrays.stream(members)
                                .mapToDouble(p -> size.applyAsDouble(p) * system.pace(p))
                                .toArray());
    }

    /** On the very edge of coexistence, rounding the parameters to binary can leave a biomass of 1e-17 in place of 0. */
    void checkAboveRounding(Metacommunity system) throws Rejection {
        double[] values = biomass.high();
        double bound = SUSPECT * Matrices.largestMagnitude(values);
        int[] suspects = IntStream.range(0, values.length)
                .filter(p -> values[p] > 0 && values[p] < bound)
                .toArray();
        if (suspects.length == 0) {
            return;
        }
        double[] sensitivities = new Newton(system).sensitivities(biomass, 0);
        for (int p : suspects) {
            if (Double.isFinite(sensitivities[p]) && ROUNDING * sensitivities[p] >= 1) {
                throw Infeasibility.extinction(system.setup, p);
            }
        }
    }
}
