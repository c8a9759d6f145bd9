package org.trophic.engine.model;

import java.util.Arrays;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.setup.Param;
import org.trophic.engine.study.Sweep;
import org.trophic.engine.study.Variable;

/** The parameters of some scenarios of a batch, each as an array with a lane for every scenario. */
@ApiStatus.Internal
public record Columns(Sweep sweep, ScenarioRange range, int[] offsets) {
    @ApiStatus.Internal
    public int lanes() {
        return offsets.length;
    }

    @ApiStatus.Internal
    public double[] of(Param param) {
        double[] values = new double[offsets.length];
        if (param.isSwept()) {
            Variable variable = sweep.variables().get(param.variable());
            Arrays.setAll(
                    values, lane -> variable.number(sweep.index(range.first() + offsets[lane], param.variable())));
        } else {
            Arrays.fill(values, param.constant());
        }
        return values;
    }
}
