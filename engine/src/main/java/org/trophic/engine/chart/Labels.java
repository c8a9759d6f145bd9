package org.trophic.engine.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.study.section.Labelling;

/** The words that charts use for variables, outputs and dimensions: the study's own, or else the usual ones. */
record Labels(Labelling own) {
    private static final int MAX_IN_A_SOURCE = 3;

    Json describe(Field field) {
        String plain = field.name()
                .replaceFirst("\\.", ": ")
                .replace(".", ", ")
                .replace("positive_to_negative", "+ to −")
                .replace("negative_to_positive", "− to +");
        Part part = Output.partOf(field);
        return new Json()
                .with("name", field.name())
                .with("label", title(field.name(), part.label().isEmpty() ? sentence(plain) : part.label()))
                .with("signed", Output.isSigned(field))
                .with("diverging", part.diverging())
                .with("correlation", part.correlation())
                .with("ratio", part.ratio());
    }

    String title(String name, String otherwise) {
        return own.titles().getOrDefault(name, otherwise);
    }

    String species(List<String> names, int index) {
        return own.species().getOrDefault(index, named(names, index, "Species"));
    }

    List<String> allSpecies(List<String> names, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> species(names, index))
                .toList();
    }

    /** Says which populations a source of noise touches. */
    String source(Setup setup, int index) {
        int[] populations = setup.noise().sources().get(index).populations();
        return (index + 1) + ": "
                + (populations.length > MAX_IN_A_SOURCE
                        ? populations.length + " populations together"
                        : Arrays.stream(populations)
                                .mapToObj(population -> population(setup, population))
                                .collect(Collectors.joining(", ")));
    }

    private String population(Setup setup, int population) {
        int species = PopulationIndex.of(setup).speciesOf(population);
        String usual = setup.describe(population);
        String label = own.species().get(species);
        return label == null
                ? usual
                : label + usual.substring(setup.web().describe(species).length());
    }

    static String sentence(String name) {
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('_', ' ');
    }

    static String named(List<String> names, int index, String thing) {
        return names.isEmpty() ? thing + " " + (index + 1) : names.get(index);
    }
}
