package org.trophic.engine.study.section;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Distances;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Param;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Value;

/** Tells the author of a length that does not suit the landscape's distances, as when one is in metres and the other in kilometres. */
final class ScaleNotes {
    /** A scale is far from the distances if it is this many times below the usual step or above the longest distance. */
    private static final double FAR = 10;

    private static final int MAX_NAMED = 20;

    private ScaleNotes() {}

    /** A swept scale counts only if all its values are far off. */
    static void ifFarFromTheDistances(Value place, List<Param> scales, Landscape landscape) {
        if (!isWorthNoting(place)) {
            return;
        }
        double[][] distances = landscape.distances().matrix();
        OptionalDouble usual = Distances.usualStep(distances);
        double longest =
                Arrays.stream(distances).flatMapToDouble(Distances::apart).max().orElse(0);
        String advice = ". Are both in one unit"
                + (landscape.distances() instanceof Distances.OnTheGlobe
                        ? "? Latitudes and longitudes give km"
                        : ", or is one in m and the other in km?");
        for (Param scale : usual.isEmpty() ? List.<Param>of() : scales) {
            double step = usual.getAsDouble();
            if (extreme(place, scale, 1) * FAR < step) {
                place.note(Numbers.rounded(extreme(place, scale, 1))
                        + " is far below the usual distance to the nearest patch, " + Numbers.rounded(step) + advice);
            } else if (extreme(place, scale, 0) > FAR * longest) {
                place.note(Numbers.rounded(extreme(place, scale, 0)) + " is far above the longest distance, "
                        + Numbers.rounded(longest) + advice);
            }
        }
    }

    static void ifCutOff(Value place, List<Param> cutoffs, Landscape landscape) {
        if (!isWorthNoting(place)) {
            return;
        }
        double[][] distances = landscape.distances().matrix();
        int[][] linked = landscape.topology().within(1);
        for (Param cutoff : cutoffs) {
            double least = extreme(place, cutoff, 0);
            List<String> isolated = IntStream.range(0, linked.length)
                    .filter(x -> linked[x].length > 0
                            && Arrays.stream(linked[x]).noneMatch(y -> Distances.isWithin(distances[x][y], least)))
                    .mapToObj(landscape::describe)
                    .toList();
            if (!isolated.isEmpty()) {
                place.note("patches that are isolated, with no other within " + Numbers.rounded(least) + " "
                        + Names.counted(isolated, MAX_NAMED));
            }
        }
    }

    /** A stored study has its notes already. */
    private static boolean isWorthNoting(Value place) {
        return place.context().stored == null;
    }

    /** The least (0) or the largest (1) value. */
    private static double extreme(Value place, Param param, int end) {
        if (!param.isSwept()) {
            return param.constant();
        }
        Variable variable = requireNonNull(place.context().variables).get(param.variable());
        return variable.number(variable.values().extremes()[end]);
    }
}
