package org.trophic.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Links;
import org.trophic.engine.setup.Params;
import org.trophic.engine.study.text.Numbers;

/** Makes studies of landscapes, and says in a line what they hold. */
final class Landscapes {
    static final String MODEL = "model: {kind: food-chain, levels: 1, ea: 1, ma: 1}\noutputs: [biomass]\n";

    private Landscapes() {}

    /** With these keys under {@code landscape}, and the files {@code f}, {@code g} and {@code h}, whose lines end in ¶. */
    static StudySource source(String keys, String... files) {
        List<Object> named = new ArrayList<>();
        for (int i = 0; i < files.length; i++) {
            named.addAll(List.of(Character.toString('f' + i), files[i].replace('¶', '\n')));
        }
        return SentFiles.source(MODEL + "landscape: {" + keys + "}\n", named.toArray());
    }

    static Study study(String keys, String... files) {
        return Study.read(source(keys, files));
    }

    static Landscape landscape(String keys, String... files) {
        return study(keys, files).setup(0).landscape();
    }

    /** Such as {@code A>B:2 B-C}: each way that is open, with its weight unless that is 1. A dash is both ways, alike. */
    static String links(Landscape landscape) {
        List<String> ways = new ArrayList<>();
        Links links = landscape.links();
        for (int from = 0; from < landscape.patches(); from++) {
            for (int to : landscape.topology().within(1)[from]) {
                double weight = links.weight(from, to, 0);
                boolean alike = weight == links.weight(to, from, 0);
                if (weight > 0 && (!alike || from < to)) {
                    ways.add(name(landscape, from)
                            + (alike ? "-" : ">")
                            + name(landscape, to)
                            + (weight == 1 ? "" : ":" + Numbers.format(weight)));
                }
            }
        }
        return String.join(" ", ways);
    }

    private static String name(Landscape landscape, int patch) {
        return landscape.names().isEmpty()
                ? Integer.toString(patch + 1)
                : landscape.names().get(patch);
    }

    /** The upper triangle, row by row. */
    static String distances(Landscape landscape) {
        double[][] matrix = landscape.distances().matrix();
        List<String> upper = new ArrayList<>();
        for (int row = 0; row < matrix.length - 1; row++) {
            upper.add(numbers(Arrays.copyOfRange(matrix[row], row + 1, matrix.length)));
        }
        return String.join(" ", upper);
    }

    static String numbers(Params params) {
        return numbers(params.at(new double[0]));
    }

    private static String numbers(double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isInfinite(value) ? "∞" : Numbers.format(value))
                .collect(Collectors.joining(" "));
    }

    static String describe(Landscape landscape) {
        return String.join(
                " / ",
                landscape.names().toString(),
                links(landscape),
                distances(landscape),
                numbers(landscape.area()),
                numbers(landscape.gamma()),
                numbers(landscape.omega()));
    }
}
