package org.trophic.engine.study.section;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.Sweep;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads the key {@code outputs}, and checks that the study can give what it asks for. */
public final class OutputsReader {
    /** Beyond this, a sweep's default outputs leave out the correlation matrix. */
    private static final int SMALL_SWEEP = 10_000;

    private static final int SMALL_SYSTEM = 64;

    private OutputsReader() {}

    /** Each output that is asked for, with its place; empty if the study names none. */
    public static Map<Output, Value> asked(Section study) {
        List<String> labels = Arrays.stream(Output.values()).map(Output::label).toList();
        Map<Output, Value> asked = new LinkedHashMap<>();
        for (Value item : study.find("outputs").map(Value::items).orElse(List.of())) {
            asked.putIfAbsent(Output.valueOf(item.choice(labels).toUpperCase(Locale.ROOT)), item);
        }
        if (asked.isEmpty()) {
            study.forbid("outputs", "the list is empty", "Name an output, or remove the key to get the usual ones.");
        }
        return asked;
    }

    public static void check(Map<Output, Value> asked, List<Setup> setups) {
        asked.forEach((output, place) -> {
            for (Setup setup : setups) {
                if ((output.needsCovariance() || output == Output.SIMULATION)
                        && setup.noise().entries().isEmpty()) {
                    throw place.error(
                            output.label() + " needs noise, and the study has none",
                            "Add noise: [{species: 1, patch: 1}].");
                }
                if (output == Output.PULSE && setup.pulse() == null) {
                    throw place.error(
                            "the study describes no pulse",
                            "Add pulse: {species: 1, patch: 1, factor: 1.2, duration: 20}.");
                }
                if (output.needsDynamics() && setup.web() instanceof Web.Jacobian) {
                    throw place.error(
                            output.label() + " needs the nonlinear model, which a Jacobian does not give",
                            "Remove it, or use kind: food-web.");
                }
                if ((output == Output.SYNCHRONY || output == Output.PARTITION) && setup.patches() == 1) {
                    place.note(output.label() + " compares patches, so it is empty where there is only one");
                }
            }
        });
    }

    public static Set<Output> usual(Section study, Sweep sweep, List<Setup> setups) {
        Set<Output> outputs = EnumSet.of(Output.BIOMASS);
        boolean noisy =
                setups.stream().noneMatch(setup -> setup.noise().entries().isEmpty());
        boolean dynamic = setups.stream().noneMatch(setup -> setup.web() instanceof Web.Jacobian);
        boolean small =
                sweep.size() <= SMALL_SWEEP && setups.stream().allMatch(setup -> setup.populations() <= SMALL_SYSTEM);
        if (noisy) {
            outputs.add(Output.CV);
        }
        if (noisy && small) {
            outputs.add(Output.CORRELATION);
        }
        if (noisy && setups.stream().anyMatch(setup -> setup.patches() > 1)) {
            outputs.add(Output.SYNCHRONY);
        }
        if (noisy && study.has("partition")) {
            outputs.add(Output.PARTITION);
        }
        if (!noisy || small) {
            outputs.add(Output.RESILIENCE);
        }
        if (dynamic && study.has("dispersal")) {
            outputs.add(Output.M1);
        }
        if (dynamic && study.has("pulse")) {
            outputs.add(Output.PULSE);
        }
        if (dynamic && noisy && study.has("simulation")) {
            outputs.add(Output.SIMULATION);
        }
        return outputs;
    }
}
