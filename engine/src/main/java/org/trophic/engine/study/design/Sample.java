package org.trophic.engine.study.design;

import java.util.List;
import org.trophic.engine.study.Variable;

/** Points at which several variables take their values together: drawn ones, or the rows of a table. They count from 0. */
public interface Sample {
    /** What a design without a sample has: one point, at which nothing varies. */
    Sample NONE = new Drawn(Drawn.Kind.RANDOM, List.of(), 1, 0);

    List<Variable> variables();

    int size();

    /** Which of a variable's values a point has. */
    int valueIndex(int point, int variable);

    /** At most {@code most} points that stand for all, in ascending order. */
    int[] spread(int most);
}
