package org.trophic.engine.model.lanes;

import java.util.Arrays;
import java.util.stream.Stream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.equilibrium.Equilibrium;
import org.trophic.engine.model.equilibrium.SteadyState;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.lanes.LaneProgram;

/** Takes one set of lanes after another from their terms to their Jacobians, in the same memory. */
final class LanePass {
    /** Numbered by the {@link Structure}. The caller sets the terms and the half-saturations. */
    final PreciseVector[] inputs;

    private final SearchPlan plan;
    private final boolean allowsExtinctions;
    private final int size;
    private final int lanes;
    private final PreciseVector[] biomass;
    private final LaneSearch search;
    private final LaneStability stability;
    private final LaneProgram.Evaluator atRest;

    /** Where these start among the results of {@link SearchPlan#atRest}. */
    private final int passiveJacobian;

    private final int unpacedJacobian;
    private final int paces;

    LanePass(SearchPlan plan, boolean allowsExtinctions, int lanes) {
        this.plan = plan;
        this.allowsExtinctions = allowsExtinctions;
        this.lanes = lanes;
        Structure structure = plan.structure();
        size = structure.index().size();
        inputs = Stream.generate(() -> PreciseVector.zero(lanes))
                .limit(structure.inputs())
                .toArray(PreciseVector[]::new);
        biomass = Arrays.copyOfRange(inputs, structure.biomassInput(0), structure.biomassInput(size));
        search = new LaneSearch(plan, inputs, biomass);
        stability = new LaneStability(plan, lanes);
        atRest = plan.atRest().on(inputs);
        passiveJacobian = plan.jacobian().entries();
        unpacedJacobian = passiveJacobian + plan.passiveJacobian().entries();
        paces = unpacedJacobian + plan.passiveJacobian().entries();
    }

    /** With room for all that {@link #run} stores. */
    Group newGroup(int[] offsets) {
        Group group = new Group(offsets, plan.jacobian().packed());
        group.add(ModelBlocks.BIOMASS, size);
        if (plan.structure().withFlows()) {
            group.add(ModelBlocks.DISPERSAL_FLOW, size);
            group.add(ModelBlocks.DEMOGRAPHIC_FLOW, size);
        }
        group.add(ModelBlocks.JACOBIAN_HIGH, plan.jacobian().entries());
        group.add(ModelBlocks.JACOBIAN_LOW, plan.jacobian().entries());
        group.add(ModelBlocks.STABILITY_PROOF, 1);
        return group;
    }

    /** Fills the group's lanes from {@code first} on, and tells which of them need no closer look. */
    boolean[] run(Group group, int first) {
        LaneSearch.Roots roots = search.run();
        atRest.run();
        boolean[] settled = withOrdinaryNumbers(roots.found());
        // As in the general search, an equilibrium that dispersal leaves as it is counts whether it is stable or not.
        boolean[] needsProof = new boolean[lanes];
        for (int lane = 0; lane < lanes; lane++) {
            needsProof[lane] = settled[lane] && (allowsExtinctions || !roots.undisturbed()[lane]);
        }
        boolean[] stable = stability.prove(atRest, passiveJacobian, needsProof);
        boolean passive = plan.structure().signals().isEmpty();
        Block proof = group.block(ModelBlocks.STABILITY_PROOF);
        for (int lane = 0; lane < lanes; lane++) {
            needsProof[lane] &= !stable[lane];
            proof.set(0, first + lane, stable[lane] && passive ? ModelBlocks.PROVED_IN_LANES : ModelBlocks.UNPROVED);
        }
        // And with saturating feeding, so does one that only the paces could make unstable.
        boolean[] counts = plan.alone() == null && !allowsExtinctions
                ? stability.proveByLyapunov(atRest, unpacedJacobian, needsProof)
                : new boolean[lanes];
        for (int lane = 0; lane < lanes; lane++) {
            settled[lane] &= !needsProof[lane] || counts[lane];
        }
        store(group, first);
        return settled;
    }

    /** Not those with a biomass that may be owed to rounding, with rates out of range, or with a 0 that would change the pattern. */
    private boolean[] withOrdinaryNumbers(boolean[] found) {
        double[] most = new double[lanes];
        for (PreciseVector population : biomass) {
            LaneMath.keepLargest(most, population.high());
        }
        boolean[] ordinary = found.clone();
        for (int p = 0; p < size; p++) {
            keepOrdinaryBiomass(ordinary, biomass[p].high(), most, atRest.high[paces + p]);
        }
        for (int entry = 0; entry < passiveJacobian; entry++) {
            keepOrdinaryEntry(ordinary, atRest.high[entry]);
        }
        return ordinary;
    }

    private static void keepOrdinaryBiomass(boolean[] ordinary, double[] biomass, double[] most, double[] pace) {
        for (int lane = 0; lane < ordinary.length; lane++) {
            if (!(biomass[lane] >= Equilibrium.SUSPECT * most[lane]
                    && SteadyState.isRepresentable(biomass[lane], pace[lane]))) {
                ordinary[lane] = false;
            }
        }
    }

    private static void keepOrdinaryEntry(boolean[] ordinary, double[] entry) {
        for (int lane = 0; lane < ordinary.length; lane++) {
            if (entry[lane] == 0 || !Double.isFinite(entry[lane])) {
                ordinary[lane] = false;
            }
        }
    }

    private void store(Group group, int first) {
        for (int p = 0; p < size; p++) {
            group.block(ModelBlocks.BIOMASS).setLanes(p, first, biomass[p].high());
        }
        store(group.block(ModelBlocks.JACOBIAN_HIGH), first, atRest.high, 0);
        store(group.block(ModelBlocks.JACOBIAN_LOW), first, atRest.low, 0);
        if (plan.structure().withFlows()) {
            store(group.block(ModelBlocks.DISPERSAL_FLOW), first, atRest.high, paces + size);
            store(group.block(ModelBlocks.DEMOGRAPHIC_FLOW), first, atRest.high, paces + 2 * size);
        }
    }

    private static void store(Block block, int firstLane, double[][] results, int firstResult) {
        for (int entry = 0; entry < block.width(); entry++) {
            block.setLanes(entry, firstLane, results[firstResult + entry]);
        }
    }
}
