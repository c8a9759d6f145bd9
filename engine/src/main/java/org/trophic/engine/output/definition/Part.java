package org.trophic.engine.output.definition;

import java.util.List;
import org.trophic.engine.setup.Axis;
import org.trophic.engine.setup.Field;

/**
 * One array of an output's numbers, and how charts show it.
 *
 * @param name what follows the output's name and a dot; empty for an output of one part
 * @param label empty if the name says enough
 * @param diverging whether its sign matters, so that colours part at 0
 * @param correlation whether it is made of correlations, whose errors are relative to 1
 * @param ratio whether it compares two cases, so that 1 means no change
 * @param rank its place among the charts of a study that names none, the lowest first; {@link #NOT_CHARTED} for none
 * @param logarithmic whether that chart has a logarithmic scale
 * @param keepsTheExtinct whether it has a meaning for an extinct population; otherwise its entries for those are null
 */
public record Part(
        String name,
        List<Axis> axes,
        String label,
        boolean diverging,
        boolean correlation,
        boolean ratio,
        int rank,
        boolean logarithmic,
        boolean keepsTheExtinct) {
    public static final int NOT_CHARTED = -1;

    public static Part whole(Axis... axes) {
        return named("", axes);
    }

    public static Part named(String name, Axis... axes) {
        return new Part(name, List.of(axes), "", false, false, false, NOT_CHARTED, false, false);
    }

    public Part labelled(String text) {
        return new Part(name, axes, text, diverging, correlation, ratio, rank, logarithmic, keepsTheExtinct);
    }

    public Part signed() {
        return new Part(name, axes, label, true, correlation, ratio, rank, logarithmic, keepsTheExtinct);
    }

    public Part asCorrelation() {
        return new Part(name, axes, label, true, true, ratio, rank, logarithmic, keepsTheExtinct);
    }

    public Part asRatio() {
        return new Part(name, axes, label, diverging, correlation, true, rank, logarithmic, keepsTheExtinct);
    }

    public Part charted(int place) {
        return new Part(name, axes, label, diverging, correlation, ratio, place, false, keepsTheExtinct);
    }

    public Part chartedOnLogScale(int place) {
        return new Part(name, axes, label, diverging, correlation, ratio, place, true, keepsTheExtinct);
    }

    public Part keepingTheExtinct() {
        return new Part(name, axes, label, diverging, correlation, ratio, rank, logarithmic, true);
    }

    public Field fieldOf(String output) {
        return new Field(name.isEmpty() ? output : output + "." + name, axes);
    }
}
