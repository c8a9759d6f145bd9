package org.trophic.engine.metrics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.solver.CovarianceLayout;

/** One group of a batch while its outputs are filled in. */
final class Sheet {
    private static final Map<Output, List<Field>> FIELDS =
            Arrays.stream(Output.values()).collect(Collectors.toMap(output -> output, Output::fields));

    final Setup setup;
    final Shape shape;
    final CovarianceLayout layout;
    final Group input;
    final Group output;
    private final Outcomes outcomes;

    Sheet(Setup setup, Shape shape, Set<Output> outputs, Group input, Outcomes outcomes) {
        this.setup = setup;
        this.shape = shape;
        this.input = input;
        this.outcomes = outcomes;
        layout = CovarianceLayout.of(setup, outputs);
        output = new Group(input.offsets(), new int[0]);
    }

    /** Adds the output's blocks, with every value missing, and returns them in the order of its fields. */
    List<Block> add(Output asked) {
        return fields(asked).stream()
                .map(field -> output.add(field.name(), Math.toIntExact(shape.width(field))))
                .toList();
    }

    /** For an output that an earlier stage has finished. */
    void carryOver(Output asked) {
        fields(asked).forEach(field -> output.blocks().put(field.name(), input.block(field.name())));
    }

    /** Removes the numbers of the scenarios for which the output does not hold. */
    void finish(Output asked) {
        int[] invalid = IntStream.range(0, input.lanes())
                .filter(lane ->
                        status(lane) != Status.OK && !(status(lane) == Status.UNSTABLE && asked.holdsWhenUnstable()))
                .toArray();
        fields(asked)
                .forEach(field -> output.blocks()
                        .put(field.name(), output.block(field.name()).without(invalid)));
    }

    int[] okLanes() {
        return IntStream.range(0, input.lanes())
                .filter(lane -> status(lane) == Status.OK)
                .toArray();
    }

    /** The Jacobian, row by row. */
    double[] directEffects(int lane) {
        Sparsity places = Sparsity.unpack(input.pattern());
        Block entries = input.block(ModelBlocks.JACOBIAN_HIGH);
        double[] matrix = new double[places.size() * places.size()];
        for (int p = 0; p < places.size(); p++) {
            for (int entry = places.start(p); entry < places.end(p); entry++) {
                matrix[p * places.size() + places.column(entry)] = entries.get(entry, lane);
            }
        }
        return matrix;
    }

    double[] netEffects(int lane) {
        return input.block(Output.NET_EFFECTS.label()).lane(lane);
    }

    private Status status(int lane) {
        return outcomes.status(input.offsets()[lane]);
    }

    private static List<Field> fields(Output asked) {
        return requireNonNull(FIELDS.get(asked));
    }
}
