package org.trophic.engine.study.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.trophic.engine.study.Variable;

/**
 * Gives the values of any one scenario without the others. Each point of a sample is crossed with a grid of the other
 * variables. The point varies slowest, the last variable fastest, and the replicate faster still. Everything counts from 0.
 */
public final class Design {
    private final Sample sample;
    private final int sampled;
    private final List<Variable> variables;
    private final int replicates;
    private final int[] sizes;
    private final long[] strides;
    private final long perPoint;

    public Design(Sample sample, List<Variable> grid, int replicates) {
        this.sample = sample;
        this.replicates = replicates;
        sampled = sample.variables().size();
        variables = Stream.concat(sample.variables().stream(), grid.stream()).toList();
        sizes = variables.stream().mapToInt(Variable::size).toArray();
        strides = new long[sizes.length];
        long stride = replicates;
        for (int v = strides.length - 1; v >= sampled; v--) {
            strides[v] = stride;
            stride *= sizes[v];
        }
        perPoint = stride;
    }

    public Design withSample(Sample other) {
        return new Design(other, variables.subList(sampled, variables.size()), replicates);
    }

    public Sample sample() {
        return sample;
    }

    /** Those of the sample, then those of the grid. */
    public List<Variable> variables() {
        return variables;
    }

    /** Whether its points are drawn so that the indices of sensitivity can be estimated. */
    public boolean isForSensitivity() {
        return sample instanceof Drawn drawn && drawn.kind() == Drawn.Kind.SENSITIVITY;
    }

    public boolean isSampled(int variable) {
        return variable < sampled;
    }

    /** How many consecutive scenarios differ only in their random numbers. */
    public int replicates() {
        return replicates;
    }

    public long size() {
        return sample.size() * perPoint;
    }

    /** How many consecutive scenarios share a point of the sample. */
    public long scenariosPerPoint() {
        return perPoint;
    }

    /** How many scenarios lie between one value of a variable and the next; 0 for a sampled one. */
    public long stride(int variable) {
        return strides[variable];
    }

    /** Which of a variable's values a scenario has. */
    public int valueIndex(long scenario, int variable) {
        return isSampled(variable)
                ? sample.valueIndex((int) (scenario / perPoint), variable)
                : (int) (scenario / strides[variable] % sizes[variable]);
    }

    public int replicate(long scenario) {
        return (int) (scenario % replicates);
    }

    /** NaN if the value is not a number. */
    public double number(long scenario, int variable) {
        return variables.get(variable).number(valueIndex(scenario, variable));
    }

    public String label(long scenario, int variable) {
        return variables.get(variable).label(valueIndex(scenario, variable));
    }

    /** The number of each variable. */
    public double[] point(long scenario) {
        double[] point = new double[variables.size()];
        Arrays.setAll(point, variable -> number(scenario, variable));
        return point;
    }
}
