package org.trophic.engine.study.design;

import java.util.stream.IntStream;
import org.trophic.engine.study.yaml.Node;

/** The values that one variable takes. */
public interface Values {
    int size();

    /** NaN if the value is not a number. */
    double number(int index);

    /** The value as it would stand in the study. */
    Node node(int index);

    /** Whether they are best shown on a logarithmic axis. */
    boolean isLogarithmic();

    /** The index of the value nearest to a number. */
    default int nearest(double number) {
        return IntStream.range(0, size())
                .reduce((best, next) -> Math.abs(number(next) - number) < Math.abs(number(best) - number) ? next : best)
                .orElseThrow();
    }

    /** The value as it stands in the results, if it is not a number. */
    default String json(int index) {
        return node(index).json();
    }

    /** The indices of the least and of the largest value. A value that is no number counts as the largest. */
    int[] extremes();
}
