package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.FREQUENCY;
import static org.trophic.engine.setup.Axis.POPULATION;
import static org.trophic.engine.setup.Axis.SPECIES;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.output.definition.LinearSystem;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Objection;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolverOutput;
import org.trophic.engine.output.definition.StudyTraits;
import org.trophic.engine.output.definition.Workload;
import org.trophic.engine.setup.Breakdowns;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.solver.frequency.NoisySystem;
import org.trophic.engine.solver.frequency.PopulationPower;
import org.trophic.engine.solver.frequency.TotalPower;

/** The one-sided spectral density S(f), whose integral over f > 0 is the covariance, and the synchrony that it gives each timescale. */
public final class SpectrumOutput implements SolverOutput {
    /** In frequencies × populations² × columns of noise: a few minutes on one core. */
    private static final double MAX_WORK = 1.5e11;

    /** Populations × columns of noise, which one frequency holds several times over. */
    private static final double MAX_NUMBERS = 4e6;

    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("frequency", FREQUENCY),
                Part.named("power", FREQUENCY, POPULATION)
                        .labelled("Power of the population")
                        .chartedOnLogScale(16),
                Part.named("synchrony", FREQUENCY, SPECIES)
                        .labelled("Synchrony by frequency, mean over pairs of patches")
                        .asCorrelation()
                        .charted(11),
                Part.named("total", FREQUENCY)
                        .labelled("Power of total biomass")
                        .chartedOnLogScale(14));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.NOISE);
    }

    @Override
    public boolean isDefaultFor(StudyTraits study) {
        return study.noisy() && study.has("spectrum");
    }

    @Override
    public double cost(Setup setup) {
        return 3e4
                + 30 * Workload.cube(setup)
                + setup.breakdowns().frequencyCount()
                        * (1e3 + 10 * work(setup, setup.noise().amplitudes()));
    }

    private static double work(Setup setup, double columns) {
        return columns * setup.populations() * setup.populations();
    }

    private static boolean needsPopulations(Predicate<String> wanted) {
        return wanted.test("power") || wanted.test("synchrony");
    }

    @Override
    public @Nullable Objection objection(Setup setup, Predicate<String> wanted) {
        double columns = setup.noise().amplitudes();
        boolean full = needsPopulations(wanted);
        Objection tooLarge = Objection.ifAbove(
                MAX_NUMBERS,
                full ? columns * setup.populations() : 0,
                "for the spectrum, populations × those that the noise entries name",
                "Use fewer entries, or ask only for spectrum.total.");
        return tooLarge != null
                ? tooLarge
                : Objection.ifAbove(
                        MAX_WORK,
                        setup.breakdowns().frequencyCount() * work(setup, full ? columns : 1),
                        "for the spectrum, frequencies × populations²"
                                + (full ? " × the populations that the noise entries name" : ""),
                        "Use fewer frequencies" + (full ? ", or ask only for spectrum.total." : "."));
    }

    @Override
    public List<double[]> compute(LinearSystem system) throws Rejection {
        Setup setup = system.scenario().setup();
        NoisySystem noisy = new NoisySystem(system.jacobian(), system.scales(), system.noise(), system.lane());
        double[] frequencies = setup.breakdowns().frequencies().isEmpty()
                ? noisy.suitableFrequencies(Breakdowns.CHOSEN_FREQUENCIES)
                : setup.breakdowns().frequencies().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
        double[] power = {};
        double[] synchrony = {};
        double[] total = {};
        if (needsPopulations(system::wants)) {
            PopulationPower each =
                    new PopulationPower(noisy, frequencies, PopulationIndex.of(setup), system.survivors());
            system.refined(each.error, 0);
            each.firstLost()
                    .ifPresent(
                            p -> system.warnOfMissingNumbers(
                                    "at some frequencies too little noise reaches " + setup.describe(p)
                                            + ": a power that underflows or cancels is given as 0, and its species' synchrony as null"));
            power = Matrices.flattened(each.power);
            synchrony = Matrices.flattened(each.synchrony);
        }
        if (system.wants("total")) {
            TotalPower sum = new TotalPower(noisy, frequencies, system.areas());
            system.refined(sum.error, 0);
            total = sum.power;
        }
        return List.of(frequencies, power, synchrony, total);
    }
}
