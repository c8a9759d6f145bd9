package org.trophic.engine.setup;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.batch.Status;
import org.trophic.engine.output.*;
import org.trophic.engine.output.BiomassOutput;
import org.trophic.engine.output.BlameOutput;
import org.trophic.engine.output.CorrelationOutput;
import org.trophic.engine.output.CovarianceOutput;
import org.trophic.engine.output.CvOutput;
import org.trophic.engine.output.DecayOutput;
import org.trophic.engine.output.DispersalWeightsOutput;
import org.trophic.engine.output.DistanceSynchronyOutput;
import org.trophic.engine.output.FluxesOutput;
import org.trophic.engine.output.JacobianOutput;
import org.trophic.engine.output.KeystonenessOutput;
import org.trophic.engine.output.M1Output;
import org.trophic.engine.output.NetEffectsOutput;
import org.trophic.engine.output.NetworkOutput;
import org.trophic.engine.output.PairSynchronyOutput;
import org.trophic.engine.output.PartitionOutput;
import org.trophic.engine.output.PatchLossOutput;
import org.trophic.engine.output.PersistenceOutput;
import org.trophic.engine.output.PulseOutput;
import org.trophic.engine.output.ReactivityOutput;
import org.trophic.engine.output.RecoverySharesOutput;
import org.trophic.engine.output.ResilienceOutput;
import org.trophic.engine.output.SignRatesOutput;
import org.trophic.engine.output.SignSwitchesOutput;
import org.trophic.engine.output.SimulationOutput;
import org.trophic.engine.output.SourceSinkOutput;
import org.trophic.engine.output.SpectrumOutput;
import org.trophic.engine.output.SynchronyOutput;
import org.trophic.engine.output.VariabilityOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.OutputDefinition;
import org.trophic.engine.output.definition.Part;

/** What a study can ask for. This is the one list of outputs: each is defined in its own class, and in docs/model.md. */
@SuppressWarnings("ImmutableEnumChecker") // definitions hold no state, and the collections cannot be changed
public enum Output {
    BIOMASS(new BiomassOutput()),
    JACOBIAN(new JacobianOutput()),
    COVARIANCE(new CovarianceOutput()),
    CORRELATION(new CorrelationOutput()),
    SYNCHRONY(new SynchronyOutput()),
    CV(new CvOutput()),
    M1(new M1Output()),
    PARTITION(new PartitionOutput()),
    RESILIENCE(new ResilienceOutput()),
    RECOVERY_SHARES(new RecoverySharesOutput()),
    SOURCE_SINK(new SourceSinkOutput()),
    DISPERSAL_WEIGHTS(new DispersalWeightsOutput()),
    NET_EFFECTS(new NetEffectsOutput()),
    SIGN_SWITCHES(new SignSwitchesOutput()),
    NETWORK(new NetworkOutput()),
    DECAY(new DecayOutput()),
    PULSE(new PulseOutput()),
    SIMULATION(new SimulationOutput()),
    SIGN_RATES(new SignRatesOutput()),
    REACTIVITY(new ReactivityOutput()),
    VARIABILITY(new VariabilityOutput()),
    KEYSTONENESS(new KeystonenessOutput()),
    BLAME(new BlameOutput()),
    PERSISTENCE(new PersistenceOutput()),
    FLUXES(new FluxesOutput()),
    SPECTRUM(new SpectrumOutput()),
    PATCH_LOSS(new PatchLossOutput()),
    PAIR_SYNCHRONY(new PairSynchronyOutput()),
    DISTANCE_SYNCHRONY(new DistanceSynchronyOutput()),
    ;

    private final String label = name().toLowerCase(Locale.ROOT);
    private final OutputDefinition definition;
    private final List<Field> fields;
    private final Set<Need> needs;

    Output(OutputDefinition definition) {
        this.definition = definition;
        fields = definition.parts().stream().map(part -> part.fieldOf(label)).toList();
        needs = Need.withImplied(definition.needs());
    }

    public String label() {
        return label;
    }

    public List<Field> fields() {
        return fields;
    }

    public boolean needsCovariance() {
        return needs.contains(Need.COVARIANCE);
    }

    public boolean needsNetEffects() {
        return needs.contains(Need.NET_EFFECTS);
    }

    /** Whether it needs the nonlinear model, which a bare Jacobian lacks. */
    public boolean needsDynamics() {
        return needs.contains(Need.DYNAMICS);
    }

    /** Whether it is also reported for an unstable equilibrium. */
    public boolean holdsWhenUnstable() {
        return definition.holdsWhenUnstable();
    }

    /** Whether an unstable scenario's numbers count in a mean over so many replicates. Alone, any scenario stands for itself. */
    @ApiStatus.Internal
    public boolean countsUnstable(int replicates) {
        return replicates == 1 || definition().poolsUnstable();
    }

    /** Whether 0 parts two cases of the field, so that it is worth knowing where it is crossed. */
    @ApiStatus.Internal
    public static boolean isSigned(Field field) {
        return partOf(field).diverging() || of(field) == RESILIENCE;
    }

    @ApiStatus.Internal
    public boolean holdsFor(Status status) {
        return status == Status.OK || (status == Status.UNSTABLE && holdsWhenUnstable());
    }

    @ApiStatus.Internal
    public OutputDefinition definition() {
        return definition;
    }

    @ApiStatus.Internal
    public Set<Need> needs() {
        return needs;
    }

    /** Tests whether one of this output's parts, given by its name, is among the fields. */
    @ApiStatus.Internal
    public Predicate<String> partsAmong(List<Field> chosen) {
        return part -> chosen.stream().anyMatch(field -> field.name().equals(label + "." + part));
    }

    @ApiStatus.Internal
    public static Output labelled(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }

    @ApiStatus.Internal
    public static Output of(Field field) {
        return labelled(field.name().split("\\.", -1)[0]);
    }

    /** The definition behind one of an output's fields. */
    @ApiStatus.Internal
    public static Part partOf(Field field) {
        Output output = of(field);
        return output.definition.parts().get(output.fields.indexOf(field));
    }
}
