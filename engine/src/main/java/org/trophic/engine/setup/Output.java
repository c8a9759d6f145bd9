package org.trophic.engine.setup;

import static org.trophic.engine.setup.Axis.DISTANCE;
import static org.trophic.engine.setup.Axis.PATH_LENGTH;
import static org.trophic.engine.setup.Axis.POPULATION;
import static org.trophic.engine.setup.Axis.SAMPLE;
import static org.trophic.engine.setup.Axis.SOURCE;
import static org.trophic.engine.setup.Axis.SPECIES;
import static org.trophic.engine.setup.Axis.TIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a study can ask for. docs/model.md defines each. */
public enum Output {
    BIOMASS,
    JACOBIAN,
    COVARIANCE,
    CORRELATION,
    SYNCHRONY,
    CV,
    M1,
    PARTITION,
    RESILIENCE,
    RECOVERY_SHARES,
    SOURCE_SINK,
    DISPERSAL_WEIGHTS,
    NET_EFFECTS,
    SIGN_SWITCHES,
    NETWORK,
    DECAY,
    PULSE,
    SIMULATION,
    SIGN_RATES;

    private final String label = name().toLowerCase(Locale.ROOT);

    public String label() {
        return label;
    }

    public boolean needsCovariance() {
        return this == COVARIANCE || this == CORRELATION || this == SYNCHRONY || this == CV || this == PARTITION;
    }

    public boolean needsNetEffects() {
        return this == NET_EFFECTS || this == SIGN_SWITCHES || this == SIGN_RATES || this == NETWORK || this == DECAY;
    }

    /** Whether it needs the nonlinear model, which a bare Jacobian lacks. */
    public boolean needsDynamics() {
        return this == M1 || this == SOURCE_SINK || this == DISPERSAL_WEIGHTS || this == PULSE || this == SIMULATION;
    }

    /** Whether it is also reported for an unstable equilibrium. */
    public boolean holdsWhenUnstable() {
        return this == BIOMASS
                || this == JACOBIAN
                || this == M1
                || this == RESILIENCE
                || this == SOURCE_SINK
                || this == DISPERSAL_WEIGHTS;
    }

    public List<Field> fields() {
        return switch (this) {
            case RESILIENCE -> List.of(Field.of(label));
            case SYNCHRONY -> List.of(Field.of(label, SPECIES));
            case BIOMASS, M1, RECOVERY_SHARES, SOURCE_SINK -> List.of(Field.of(label, POPULATION));
            case JACOBIAN, COVARIANCE, CORRELATION, NET_EFFECTS -> List.of(Field.of(label, POPULATION, POPULATION));
            case CV -> join(parts("population", POPULATION), parts("species", SPECIES), parts("total"));
            case PARTITION -> parts("rho m2 m3", SOURCE, SPECIES);
            case DISPERSAL_WEIGHTS -> parts("self prey predator passive", POPULATION);
            case SIGN_SWITCHES ->
                pairs(
                        "within between",
                        "net_positive net_negative direct_positive direct_negative positive_to_negative negative_to_positive");
            case SIGN_RATES -> pairs("within between", "ratio positive_to_negative negative_to_positive");
            case NETWORK -> pairs("direct net", "connectance_within connectance_between path_length modularity");
            case DECAY ->
                join(
                        pairs("by_path_length", "mean sd count", PATH_LENGTH),
                        pairs("by_distance", "mean sd count", DISTANCE));
            case PULSE -> join(parts("time", TIME), parts("relative_biomass", TIME, POPULATION));
            case SIMULATION ->
                join(
                        parts("covariance covariance_se correlation correlation_se", POPULATION, POPULATION),
                        parts("duration step"),
                        parts("time", SAMPLE),
                        parts("biomass", SAMPLE, POPULATION));
        };
    }

    private List<Field> parts(String names, Axis... axes) {
        return words(names).map(name -> Field.of(label + "." + name, axes)).toList();
    }

    private List<Field> pairs(String outer, String inner, Axis... axes) {
        return words(outer)
                .flatMap(first -> words(inner).map(second -> Field.of(label + "." + first + "." + second, axes)))
                .toList();
    }

    private static Stream<String> words(String text) {
        return Arrays.stream(text.split(" ", -1));
    }

    @SafeVarargs
    private static List<Field> join(List<Field>... lists) {
        List<Field> joined = new ArrayList<>();
        for (List<Field> list : lists) {
            joined.addAll(list);
        }
        return joined;
    }
}
