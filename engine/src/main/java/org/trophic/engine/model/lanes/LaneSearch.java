package org.trophic.engine.model.lanes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.equilibrium.Equilibrium;
import org.trophic.engine.model.equilibrium.Search;
import org.trophic.engine.model.lanes.Terms.Kind;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.setup.PopulationIndex;

/** The first steps of {@link Search} in lanes: the equilibrium without dispersal, and Newton's method from there. */
final class LaneSearch {
    /** Which lanes have a positive root, and in which of those it is the one without dispersal, which shifts no biomass there. */
    record Roots(boolean[] found, boolean[] undisturbed) {}

    private final SearchPlan plan;
    private final TermTable terms;
    private final PopulationIndex index;
    private final PreciseVector[] inputs;
    private final PreciseVector[] biomass;
    private final int lanes;
    private final @Nullable LaneNewton alone;
    private @Nullable LaneNewton linked;

    LaneSearch(SearchPlan plan, PreciseVector[] inputs, PreciseVector[] biomass) {
        this.plan = plan;
        this.inputs = inputs;
        this.biomass = biomass;
        terms = plan.terms();
        index = plan.structure().index();
        lanes = biomass[0].size();
        alone = plan.alone() == null ? null : new LaneNewton(plan.alone(), inputs, biomass);
    }

    /** For the terms that the inputs hold. Sets those for the biomasses, and for whether dispersal shifts any. */
    Roots run() {
        boolean[] started = new boolean[lanes];
        Arrays.fill(started, true);
        if (alone == null) {
            setUsualStart();
        } else {
            started = alone.solveLinear(started);
        }
        boolean restsAlone =
                alone != null || IntStream.range(0, index.size()).allMatch(p -> terms.has(Kind.RESTS_AS_OBSERVED, p));
        boolean moves = terms.has(Kind.LEAVING);
        double[] least = least();
        double[] imbalance = imbalance();
        boolean[] undisturbed = new boolean[lanes];
        boolean[] wanted = new boolean[lanes];
        boolean anyWanted = false;
        for (int lane = 0; lane < lanes; lane++) {
            undisturbed[lane] = restsAlone && started[lane] && least[lane] > 0 && imbalance[lane] == 0;
            wanted[lane] = started[lane] && !undisturbed[lane] && (moves || alone == null);
            anyWanted |= wanted[lane];
            if (wanted[lane] && !(least[lane] > 0)) {
                seed(lane);
            }
        }
        boolean[] found = anyWanted ? converge(wanted) : wanted;
        double[] shifts = inputs[plan.structure().shiftsInput()].high();
        imbalance = anyWanted ? imbalance() : imbalance;
        for (int lane = 0; lane < lanes; lane++) {
            found[lane] |= undisturbed[lane];
            shifts[lane] = imbalance[lane] == 0 ? 0 : 1;
        }
        return new Roots(found, undisturbed);
    }

    private boolean[] converge(boolean[] wanted) {
        if (linked == null) {
            linked = new LaneNewton(plan.linked(), inputs, biomass);
        }
        boolean[] found = linked.converge(wanted);
        if (alone == null && terms.has(Kind.EQUAL_PATCHES)) {
            IntStream.range(0, lanes).filter(lane -> found[lane]).forEach(this::even);
        }
        return found;
    }

    private void setUsualStart() {
        for (int p = 0; p < biomass.length; p++) {
            Arrays.fill(biomass[p].high(), Search.USUAL_START);
            Arrays.fill(biomass[p].low(), 0);
            for (TermTable.Term observed : terms.of(Kind.OBSERVED, p)) {
                LaneMath.copy(biomass[p].high(), inputs[observed.input()].high());
            }
        }
    }

    private void seed(int lane) {
        setLane(lane, PreciseVector.of(Search.seeded(lane(lane).high())));
    }

    private void even(int lane) {
        PreciseVector even = Equilibrium.evened(lane(lane), index);
        if (even != null) {
            setLane(lane, even);
        }
    }

    private PreciseVector lane(int lane) {
        PreciseVector values = PreciseVector.zero(biomass.length);
        for (int p = 0; p < biomass.length; p++) {
            values.high()[p] = biomass[p].high()[lane];
            values.low()[p] = biomass[p].low()[lane];
        }
        return values;
    }

    private void setLane(int lane, PreciseVector values) {
        for (int p = 0; p < biomass.length; p++) {
            biomass[p].high()[lane] = values.high()[p];
            biomass[p].low()[lane] = values.low()[p];
        }
    }

    private double[] least() {
        double[] negated = new double[lanes];
        Arrays.fill(negated, Double.NEGATIVE_INFINITY);
        for (PreciseVector population : biomass) {
            LaneMath.keepHighest(negated, -1, population.high());
        }
        LaneMath.scaled(negated, -1, negated);
        return negated;
    }

    /** 0 where every route carries as much biomass as the route back. */
    private double[] imbalance() {
        double[] imbalance = new double[lanes];
        for (int p = 0; p < biomass.length; p++) {
            List<TermTable.Term> out = terms.of(Kind.LEAVING, p);
            List<TermTable.Term> back = terms.of(Kind.ARRIVING, p);
            for (int route = 0; route < Math.max(out.size(), back.size()); route++) {
                if (out.size() != back.size()
                        || out.get(route).other() != back.get(route).other()) {
                    Arrays.fill(imbalance, 1);
                    return imbalance;
                }
                addDifference(
                        imbalance,
                        inputs[out.get(route).input()],
                        inputs[back.get(route).input()]);
                addDifference(imbalance, biomass[p], biomass[out.get(route).other()]);
            }
        }
        return imbalance;
    }

    private static void addDifference(double[] sum, PreciseVector a, PreciseVector b) {
        LaneMath.addDistance(sum, a.high(), b.high());
        LaneMath.addDistance(sum, a.low(), b.low());
    }
}
