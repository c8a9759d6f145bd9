package org.trophic.engine.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Shape;

/** The words that charts use for outputs and dimensions. */
final class Labels {
    private static final Map<String, String> FIELDS = Map.ofEntries(
            Map.entry("jacobian", "Direct effect"),
            Map.entry("synchrony", "Synchrony between patches"),
            Map.entry("cv.population", "CV of the population"),
            Map.entry("cv.species", "CV of the species"),
            Map.entry("cv.total", "CV of total biomass"),
            Map.entry("m1", "M1, share of dispersal"),
            Map.entry("partition.rho", "ρ, correlation under one source"),
            Map.entry("partition.m2", "M2, share transmitted"),
            Map.entry("partition.m3", "M3, relative variance"),
            Map.entry("recovery_shares", "Share in the slowest mode"),
            Map.entry("source_sink", "Biomass / biomass without dispersal"),
            Map.entry("net_effects", "Net effect"),
            Map.entry("decay.by_path_length.mean", "Mean |net effect|"),
            Map.entry("decay.by_distance.mean", "Mean |net effect|"),
            Map.entry("pulse.relative_biomass", "Biomass / equilibrium"),
            Map.entry("simulation.correlation", "Simulated correlation"),
            Map.entry("simulation.covariance", "Simulated covariance"),
            Map.entry("simulation.biomass", "Simulated biomass"));
    private static final Set<String> SIGNED = Set.of(
            "jacobian",
            "covariance",
            "correlation",
            "synchrony",
            "partition.rho",
            "net_effects",
            "simulation.correlation",
            "simulation.covariance");
    private static final int MAX_IN_A_SOURCE = 3;

    private Labels() {}

    static Json describe(Field field) {
        String plain = field.name()
                .replaceFirst("\\.", ": ")
                .replace(".", ", ")
                .replace("positive_to_negative", "+ to −")
                .replace("negative_to_positive", "− to +");
        return new Json()
                .with("name", field.name())
                .with("label", FIELDS.getOrDefault(field.name(), sentence(plain)))
                .with("diverging", SIGNED.contains(field.name()));
    }

    static String sentence(String name) {
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('_', ' ');
    }

    static String species(List<String> names, int index) {
        return names.isEmpty() ? "Species " + (index + 1) : names.get(index);
    }

    static List<String> species(List<String> names, Shape shape) {
        return IntStream.range(0, shape.species())
                .mapToObj(i -> species(names, i))
                .toList();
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
