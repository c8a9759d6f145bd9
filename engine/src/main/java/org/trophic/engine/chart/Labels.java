package org.trophic.engine.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;

/** The words that charts use for outputs and dimensions. */
final class Labels {

    private static final int MAX_IN_A_SOURCE = 3;

    private Labels() {}

    static Json describe(Field field) {
        String plain = field.name()
                .replaceFirst("\\.", ": ")
                .replace(".", ", ")
                .replace("positive_to_negative", "+ to −")
                .replace("negative_to_positive", "− to +");
        Part part = Output.partOf(field);
        return new Json()
                .with("name", field.name())
                .with("label", part.label().isEmpty() ? sentence(plain) : part.label())
                .with("diverging", part.diverging());
    }

    static String sentence(String name) {
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('_', ' ');
    }

    static String named(List<String> names, int index, String thing) {
        return names.isEmpty() ? thing + " " + (index + 1) : names.get(index);
    }

    static List<String> all(List<String> names, int count, String thing) {
        return IntStream.range(0, count).mapToObj(i -> named(names, i, thing)).toList();
    }

    /** Says which populations a source of noise touches. */
    static String source(Setup setup, int index) {
        int[] populations = setup.noise().sources().get(index).populations();
        return (index + 1) + ": "
                + (populations.length > MAX_IN_A_SOURCE
                        ? populations.length + " populations together"
                        : Arrays.stream(populations).mapToObj(setup::describe).collect(Collectors.joining(", ")));
    }
}
