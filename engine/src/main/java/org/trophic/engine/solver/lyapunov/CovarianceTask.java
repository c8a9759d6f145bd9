package org.trophic.engine.solver.lyapunov;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.noise.NoiseMatrix;
import org.trophic.engine.model.space.Areas;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Survivors;
import org.trophic.engine.solver.CovarianceLayout;
import org.trophic.engine.solver.SolverBlocks;

/** One group of a batch on its way through the Lyapunov solvers: what came in, what is asked, and where the answers go. */
public final class CovarianceTask {
    /** What is wanted besides stability. Each of the others includes the covariance. */
    public record Request(boolean covariance, boolean speciesSums, boolean patchSums, boolean bySource) {}

    /** Populations whose biomass, summed over their areas, has its variance stored as an entry of a block. */
    record Sum(int[] members, Block block, int entry) {}

    /** Why a lane has no covariance. */
    public final Map<Integer, String> failures = new TreeMap<>();
    /** Why a lane that has a covariance has none by source. */
    public final Map<Integer, String> sourceFailures = new TreeMap<>();

    public final Survivors survivors;

    public final Areas areas;

    final Setup setup;
    final PopulationIndex populations;
    final Sparsity sparsity;

    /** {@link WithoutExtinct}. */
    final Group input;

    final Group output;
    final CovarianceLayout layout;
    final boolean wantsCovariance;
    final boolean wantsSources;
    final List<Sum> sums = new ArrayList<>();
    final Outcomes outcomes;

    private final @Nullable Block proofs;

    /** Adds the blocks for the answers to {@code output}. */
    public CovarianceTask(
            Setup setup, Request request, CovarianceLayout layout, Group input, Group output, Outcomes outcomes) {
        this.setup = setup;
        this.layout = layout;
        survivors = Survivors.of(input.block(ModelBlocks.BIOMASS).lane(0));
        this.input = WithoutExtinct.of(input, survivors);
        this.output = output;
        this.outcomes = outcomes;
        proofs = input.blocks().get(ModelBlocks.STABILITY_PROOF);
        areas = new Areas(setup, input);
        populations = PopulationIndex.of(setup);
        sparsity = Sparsity.unpack(this.input.pattern());
        wantsCovariance = request.covariance();
        wantsSources = request.bySource() && setup.patches() > 1;
        if (wantsCovariance) {
            output.add(SolverBlocks.COVARIANCE, layout.width());
        }
        if (request.speciesSums()) {
            addSums(SolverBlocks.GROUP_VARIANCE, populations.eachSpeciesThenAll());
        }
        if (request.patchSums()) {
            addSums(
                    SolverBlocks.PATCH_VARIANCE,
                    IntStream.range(0, setup.patches())
                            .mapToObj(populations::inPatch)
                            .toList());
        }
        if (wantsSources) {
            output.add(
                    SolverBlocks.SOURCE_COVARIANCE,
                    sources().size() * setup.species() * SolverBlocks.NUMBERS_PER_SOURCE);
        }
    }

    private void addSums(String name, List<int[]> members) {
        Block block = output.add(name, members.size());
        for (int entry = 0; entry < members.size(); entry++) {
            sums.add(new Sum(members.get(entry), block, entry));
        }
    }

    /** Each solver takes the lanes that those before it left. */
    public void solveWith(List<CovarianceSolver> solvers) {
        BitSet open = new BitSet();
        for (int lane = 0; lane < input.lanes(); lane++) {
            open.set(lane, outcomes.status(offset(lane)) == Status.OK);
        }
        solvers.forEach(solver -> solver.solve(this, open));
        if (wantsCovariance) {
            new Underflow(this).clear();
        }
    }

    public SparseMatrix jacobian(int lane) {
        return new SparseMatrix(
                sparsity,
                input.block(ModelBlocks.JACOBIAN_HIGH).lane(lane),
                input.block(ModelBlocks.JACOBIAN_LOW).lane(lane));
    }

    public double[] biomass(int lane) {
        return input.block(ModelBlocks.BIOMASS).lane(lane);
    }

    public NoiseMatrix noise() {
        return new NoiseMatrix(setup, input);
    }

    /** See {@link ModelBlocks#STABILITY_PROOF}. */
    double stabilityProof(int lane) {
        return proofs == null ? ModelBlocks.UNPROVED : proofs.get(0, lane);
    }

    List<Noise.Source> sources() {
        return setup.noise().sources();
    }

    int offset(int lane) {
        return input.offsets()[lane];
    }

    /** A species' population in the first patch of the partition. */
    int first(int species) {
        return populations.population(species, setup.partition().first());
    }

    int second(int species) {
        return populations.population(species, setup.partition().second());
    }

    void storeSource(
            int lane, int source, int species, double firstVariance, double secondVariance, double covariance) {
        Block block = output.block(SolverBlocks.SOURCE_COVARIANCE);
        int entry = SolverBlocks.sourceEntry(setup, source, species);
        block.set(entry, lane, firstVariance);
        block.set(entry + 1, lane, secondVariance);
        block.set(entry + 2, lane, covariance);
    }

    /** Also removes what an earlier solver left in the lane. */
    void fail(int lane, Rejection cause) {
        failures.put(lane, cause.reason());
        output.block(SolverBlocks.COVARIANCE).clearLane(lane);
        sums.forEach(sum -> sum.block.set(sum.entry, lane, Double.NaN));
    }

    void failSources(int lane, Rejection cause) {
        sourceFailures.put(lane, cause.reason());
        output.block(SolverBlocks.SOURCE_COVARIANCE).clearLane(lane);
    }
}
