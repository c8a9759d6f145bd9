package org.trophic.engine.study.design;

import java.util.List;
import org.trophic.engine.study.Variable;

/** Every combination of the variables' values. The last variable varies fastest, and the replicate faster still. */
public final class Grid implements Design {
    private final List<Variable> variables;
    private final int replicates;
    private final int[] sizes;
    private final long[] strides;
    private final long size;

    public Grid(List<Variable> variables, int replicates) {
        this.variables = List.copyOf(variables);
        this.replicates = replicates;
        sizes = variables.stream().mapToInt(Variable::size).toArray();
        strides = new long[sizes.length];
        long stride = replicates;
        for (int v = strides.length - 1; v >= 0; v--) {
            strides[v] = stride;
            stride *= sizes[v];
        }
        size = stride;
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public int replicates() {
        return replicates;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int valueIndex(long scenario, int variable) {
        return (int) (scenario / strides[variable] % sizes[variable]);
    }

    @Override
    public long scenarioWith(int[] valueIndices) {
        long scenario = 0;
        for (int v = 0; v < strides.length; v++) {
            scenario += valueIndices[v] * strides[v];
        }
        return scenario;
    }
}
