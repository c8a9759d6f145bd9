package org.trophic.engine.output.definition;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.space.Areas;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.setup.Survivors;
import org.trophic.engine.solver.CovarianceLayout;
import org.trophic.engine.solver.SolverBlocks;

/** Scenarios of one shape in the metrics stage, with what the earlier stages found for the needs of the study's outputs. */
public final class SolvedGroup {
    public final Setup setup;
    public final PopulationIndex populations;
    public final Shape shape;
    public final Survivors survivors;

    public final Areas areas;
    private final CovarianceLayout layout;
    private final Group input;
    private final Outcomes outcomes;
    private double @Nullable [][] deviations;

    public SolvedGroup(Setup setup, Shape shape, CovarianceLayout layout, Group input, Outcomes outcomes) {
        this.setup = setup;
        this.shape = shape;
        this.layout = layout;
        this.input = input;
        this.outcomes = outcomes;
        areas = new Areas(setup, input);
        populations = PopulationIndex.of(setup);
        survivors = Survivors.of(input.block(ModelBlocks.BIOMASS).lane(0));
    }

    public int lanes() {
        return input.lanes();
    }

    /** A block for each of the output's parts, with every value missing. */
    public List<Block> newBlocks(OutputDefinition output) {
        return output.parts().stream()
                .map(part -> Block.missing(Math.toIntExact(shape.width(part.fieldOf(""))), lanes()))
                .toList();
    }

    /** A block for a matrix over the populations. {@code entry} gives that of a row and a column, by lane, in a new array. */
    public Block matrix(BiFunction<Integer, Integer, double[]> entry) {
        int size = populations.size();
        Block matrix = Block.missing(size * size, lanes());
        for (int p = 0; p < size; p++) {
            for (int q = 0; q < size; q++) {
                double[] values = entry.apply(p, q);
                // Adding 0 turns -0 into 0.
                Arrays.setAll(values, lane -> values[lane] + 0.0);
                matrix.setLanes(p * size + q, 0, values);
            }
        }
        return matrix;
    }

    /** One of the {@link ModelBlocks} or {@link SolverBlocks}. */
    public Block block(String name) {
        return input.block(name);
    }

    public Block biomass() {
        return block(ModelBlocks.BIOMASS);
    }

    /** Each population's standard deviation, by lane. The arrays are shared, so they must not be changed. */
    public double[][] deviations() {
        if (deviations == null) {
            deviations = new double[populations.size()][];
            for (int p = 0; p < deviations.length; p++) {
                double[] values = covariance(p, p);
                for (int lane = 0; lane < values.length; lane++) {
                    values[lane] = Math.sqrt(values[lane]);
                }
                deviations[p] = values;
            }
        }
        return deviations;
    }

    /** By lane, in a new array. */
    public double[] covariance(int p, int q) {
        double[] values = new double[lanes()];
        block(SolverBlocks.COVARIANCE).copyLanes(layout.index(p, q), 0, values.length, values);
        return values;
    }

    /** By lane, in a new array. */
    public double[] correlation(int p, int q) {
        double[] values = covariance(p, q);
        double[][] deviation = deviations();
        for (int lane = 0; lane < values.length; lane++) {
            values[lane] = correlation(values[lane], deviation[p][lane], deviation[q][lane]);
        }
        return values;
    }

    /** NaN where a variance is 0. */
    public static double correlation(double covariance, double deviation, double otherDeviation) {
        double scale = deviation * otherDeviation;
        return scale > 0 ? Math.max(-1, Math.min(1, covariance / scale)) : Double.NaN;
    }

    /** The Jacobian between the survivors, row by row, with 0 for the extinct. */
    public double[] directEffects(int lane) {
        double[] matrix = jacobian(lane);
        int size = populations.size();
        for (int extinct : survivors.extinct()) {
            for (int p = 0; p < size; p++) {
                matrix[p * size + extinct] = 0;
                matrix[extinct * size + p] = 0;
            }
        }
        return matrix;
    }

    /** Row by row. */
    public double[] jacobian(int lane) {
        Sparsity places = Sparsity.unpack(input.pattern());
        Block entries = block(ModelBlocks.JACOBIAN_HIGH);
        double[] matrix = new double[places.size() * places.size()];
        for (int p = 0; p < places.size(); p++) {
            for (int entry = places.start(p); entry < places.end(p); entry++) {
                matrix[p * places.size() + places.column(entry)] = entries.get(entry, lane);
            }
        }
        return matrix;
    }

    /** The output's blocks, filled for each lane that has net effects with the numbers of all its parts, one after another. */
    public List<Block> numbersFromNetEffects(OutputDefinition output, IntFunction<DoubleStream> numbersOfLane) {
        List<Block> parts = newBlocks(output);
        for (int lane = 0; lane < lanes(); lane++) {
            if (Double.isNaN(block(SolverBlocks.NET_EFFECTS).get(0, lane))) {
                continue;
            }
            double[] numbers = numbersOfLane.apply(lane).toArray();
            int next = 0;
            for (Block part : parts) {
                for (int entry = 0; entry < part.width(); entry++) {
                    part.set(entry, lane, numbers[next++]);
                }
            }
        }
        return parts;
    }

    /** Row by row, with 0 between an extinct population and any other. */
    public double[] netEffects(int lane) {
        return block(SolverBlocks.NET_EFFECTS).lane(lane);
    }

    public Status status(int lane) {
        return outcomes.status(input.offsets()[lane]);
    }
}
