package org.trophic.engine.solver.lyapunov;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.noise.NoiseMatrix;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.solver.CovarianceLayout;
import org.trophic.engine.solver.SolverBlocks;

/** One group of a batch on its way through the solver: what came in, what is asked, and where the answers go. */
public final class CovarianceTask {
    final Setup setup;
    final Sparsity sparsity;
    public final Group input;
    public final Group output;
    final CovarianceLayout layout;
    final boolean wantsCovariance;
    final boolean wantsGroups;
    final boolean wantsSources;
    public final Outcomes outcomes;

    public CovarianceTask(Setup setup, Set<Output> outputs, Group input, Outcomes outcomes) {
        this.setup = setup;
        this.input = input;
        this.outcomes = outcomes;
        sparsity = Sparsity.unpack(input.pattern());
        layout = CovarianceLayout.of(setup, outputs);
        wantsCovariance = outputs.stream().anyMatch(Output::needsCovariance);
        wantsGroups = outputs.contains(Output.CV);
        wantsSources = outputs.contains(Output.PARTITION) && setup.patches() > 1;
        boolean keepsJacobian = outputs.stream()
                .anyMatch(
                        asked -> asked == Output.JACOBIAN || (asked.needsNetEffects() && asked != Output.NET_EFFECTS));
        output = new Group(
                input.offsets(), keepsJacobian ? input.pattern() : new int[0], new LinkedHashMap<>(input.blocks()));
        output.blocks()
                .keySet()
                .removeAll(
                        List.of(ModelBlocks.JACOBIAN_LOW, ModelBlocks.NOISE_AMPLITUDE, ModelBlocks.NOISE_CORRELATION));
        if (!keepsJacobian) {
            output.blocks().remove(ModelBlocks.JACOBIAN_HIGH);
        }
        if (wantsCovariance) {
            output.add(SolverBlocks.COVARIANCE, layout.width());
        }
        if (wantsGroups) {
            output.add(SolverBlocks.GROUP_VARIANCE, setup.species() + 1);
        }
        if (wantsSources) {
            output.add(
                    SolverBlocks.SOURCE_COVARIANCE,
                    sources().size() * setup.species() * SolverBlocks.NUMBERS_PER_SOURCE);
        }
    }

    public List<Noise.Source> sources() {
        return setup.noise().sources();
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

    public NoiseMatrix noise(int lane) {
        return new NoiseMatrix(
                setup.populations(),
                input.block(ModelBlocks.NOISE_AMPLITUDE).lane(lane),
                input.block(ModelBlocks.NOISE_CORRELATION).lane(lane));
    }

    public int offset(int lane) {
        return input.offsets()[lane];
    }

    /** A species' population in the first patch of the partition. */
    int first(int species) {
        return setup.partition().first() * setup.species() + species;
    }

    int second(int species) {
        return setup.partition().second() * setup.species() + species;
    }

    void storeSource(
            int lane, int source, int species, double firstVariance, double secondVariance, double covariance) {
        Block block = output.block(SolverBlocks.SOURCE_COVARIANCE);
        int entry = (source * setup.species() + species) * SolverBlocks.NUMBERS_PER_SOURCE;
        block.set(entry, lane, firstVariance);
        block.set(entry + 1, lane, secondVariance);
        block.set(entry + 2, lane, covariance);
    }
}
