package org.trophic.engine.study.stored;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophic.engine.output.definition.StudyTraits;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;

/** What release 0.1.0 resolved, but did not store. It must never change. */
public final class FirstEdition {
    private static final Set<String> FIELDS = Set.of("""
            biomass jacobian covariance correlation synchrony cv.population cv.species cv.total m1 partition.rho
            partition.m2 partition.m3 resilience recovery_shares source_sink dispersal_weights.self
            dispersal_weights.prey dispersal_weights.predator dispersal_weights.passive net_effects
            sign_switches.within.net_positive sign_switches.within.net_negative sign_switches.within.direct_positive
            sign_switches.within.direct_negative sign_switches.within.positive_to_negative
            sign_switches.within.negative_to_positive sign_switches.between.net_positive
            sign_switches.between.net_negative sign_switches.between.direct_positive
            sign_switches.between.direct_negative sign_switches.between.positive_to_negative
            sign_switches.between.negative_to_positive network.direct.connectance_within
            network.direct.connectance_between network.direct.path_length network.direct.modularity
            network.net.connectance_within network.net.connectance_between network.net.path_length
            network.net.modularity decay.by_path_length.mean decay.by_path_length.sd decay.by_path_length.count
            decay.by_distance.mean decay.by_distance.sd decay.by_distance.count pulse.time pulse.relative_biomass
            simulation.covariance simulation.covariance_se simulation.correlation simulation.correlation_se
            simulation.duration simulation.step simulation.time simulation.biomass sign_rates.within.ratio
            sign_rates.within.positive_to_negative sign_rates.within.negative_to_positive sign_rates.between.ratio
            sign_rates.between.positive_to_negative sign_rates.between.negative_to_positive
            """.strip().split("\\s+"));

    private FirstEdition() {}

    public static Set<Output> defaultOutputs(StudyTraits study) {
        boolean small = study.scenarios() <= 10_000 && study.populations() <= 64;
        Map<Output, Boolean> chosen = new EnumMap<>(Map.of(
                Output.BIOMASS, true,
                Output.CORRELATION, study.noisy() && small,
                Output.SYNCHRONY, study.noisy() && study.spatial(),
                Output.CV, study.noisy(),
                Output.M1, study.dynamic() && study.has("dispersal"),
                Output.PARTITION, study.noisy() && study.has("partition"),
                Output.RESILIENCE, !study.noisy() || small,
                Output.PULSE, study.dynamic() && study.has("pulse"),
                Output.SIMULATION, study.dynamic() && study.noisy() && study.has("simulation")));
        chosen.values().removeIf(isChosen -> !isChosen);
        return chosen.keySet();
    }

    /** Without the parts that an output has gained since. An output that came later keeps all. */
    public static List<Field> fields(Output output) {
        List<Field> known = output.fields().stream()
                .filter(field -> FIELDS.contains(field.name()))
                .toList();
        return known.isEmpty() ? output.fields() : known;
    }
}
