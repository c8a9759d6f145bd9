package org.trophic.engine.study;

import java.util.List;
import org.jetbrains.annotations.ApiStatus;

/** The grid of a study's variables and replicates. The last variable varies fastest, and the replicate faster still. */
public final class Sweep {
    private final List<Variable> variables;
    private final int replicates;
    private final long[] strides;
    private final long size;

    @ApiStatus.Internal
    public Sweep(List<Variable> variables, int replicates) {
        this.variables = List.copyOf(variables);
        this.replicates = replicates;
        strides = new long[variables.size()];
        long stride = replicates;
        for (int v = strides.length - 1; v >= 0; v--) {
            strides[v] = stride;
            stride *= variables.get(v).size();
        }
        size = stride;
    }

    public List<Variable> variables() {
        return variables;
    }

    public int replicates() {
        return replicates;
    }

    public long size() {
        return size;
    }

    /** How many scenarios lie between one value of the variable and the next. */
    public long stride(int variable) {
        return strides[variable];
    }

    /** Which of a variable's values a scenario has. Everything here counts from 0. */
    public int index(long scenario, int variable) {
        return (int) (scenario / strides[variable] % variables.get(variable).size());
    }

    public int replicate(long scenario) {
        return (int) (scenario % replicates);
    }

    double[] point(long scenario) {
        double[] point = new double[strides.length];
        for (int v = 0; v < point.length; v++) {
            point[v] = variables.get(v).number(index(scenario, v));
        }
        return point;
    }
}
