package org.trophic.engine.model;

import java.util.Arrays;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.ParameterLanes;
import org.trophic.engine.study.design.Design;

/** The parameters of some scenarios of a batch, as the study's design gives them. */
record ScenarioParameters(Design design, ScenarioRange range, int[] offsets) implements ParameterLanes {
    @Override
    public int lanes() {
        return offsets.length;
    }

    @Override
    public int variables() {
        return design.variables().size();
    }

    @Override
    public double[] of(Param param) {
        double[] values = new double[offsets.length];
        if (param.isSwept()) {
            Arrays.setAll(values, lane -> design.number(range.first() + offsets[lane], param.variable()));
        } else {
            Arrays.fill(values, param.constant());
        }
        return values;
    }
}
