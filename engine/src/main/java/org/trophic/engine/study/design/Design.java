package org.trophic.engine.study.design;

import java.util.Arrays;
import java.util.List;
import org.trophic.engine.study.Variable;

/** Gives the values of any one scenario without the others. Scenarios, variables and values count from 0. */
public interface Design {
    List<Variable> variables();

    /** How many consecutive scenarios differ only in their random numbers. */
    int replicates();

    long size();

    /** Which of a variable's values a scenario has. */
    int valueIndex(long scenario, int variable);

    /** The first scenario that has the given value of each variable. */
    long scenarioWith(int[] valueIndices);

    default int replicate(long scenario) {
        return (int) (scenario % replicates());
    }

    /** NaN if the value is not a number. */
    default double number(long scenario, int variable) {
        return variables().get(variable).number(valueIndex(scenario, variable));
    }

    default String label(long scenario, int variable) {
        return variables().get(variable).label(valueIndex(scenario, variable));
    }

    /** The number of each variable. */
    default double[] point(long scenario) {
        double[] point = new double[variables().size()];
        Arrays.setAll(point, variable -> number(scenario, variable));
        return point;
    }
}
