package org.trophic.engine.solver.time;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.Spectrum;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Simulation;

/**
 * The steps of a simulation, chosen from the eigenvalues so that neither bias nor too short a run passes for a result.
 *
 * @param implicit whether the drift is taken half at each end of a step, which has no bias in the linear part at any step
 */
public record Schedule(double step, long steps, long burnIn, boolean implicit) {
    /** Lengths in relaxation times of the slowest mode: the usual run, the shortest accepted, and what is discarded first. */
    private static final double USUAL_RUN = 200;

    private static final double SHORTEST_RUN = 10;
    private static final double BURN_IN = 6;
    /** The bias that plain Euler–Maruyama may have, relative to the standard error. */
    private static final double BIAS = 0.25;

    private static final double MAX_EXPLICIT_STEPS = 3e5;
    private static final double STEPS_PER_RELAXATION = 20;

    public static Schedule of(Scenario scenario, Spectrum ofJacobian) throws Rejection {
        Spectrum spectrum = withNoise(ofJacobian, scenario);
        Simulation asked = scenario.setup().simulation();
        double slowest = -spectrum.largestRealPart();
        double duration = asked.duration() == null
                ? USUAL_RUN / slowest
                : asked.duration().at(scenario.point());
        double mostSteps =
                Simulation.MAX_WORK / asked.runs() / Math.pow(scenario.setup().populations(), 2);
        if (!(duration * slowest >= SHORTEST_RUN)) {
            throw Rejection.failed(String.format(
                    Locale.ROOT,
                    "the simulation is too short for this system, which takes %.3g time units to relax; it needs a duration of at least %.3g",
                    1 / slowest,
                    1.01 * SHORTEST_RUN / slowest));
        }
        double explicitStep = longestExplicitStep(spectrum, duration * asked.runs());
        double implicitStep = bestImplicitStep(spectrum);
        double step = asked.step() != null
                ? asked.step().at(scenario.point())
                : duration / explicitStep <= Math.min(MAX_EXPLICIT_STEPS, mostSteps / 2) ? explicitStep : implicitStep;
        boolean implicit = step > explicitStep;
        double decay = implicit ? implicitDecay(spectrum, step) : slowest * step;
        double steps = Math.max(asked.points() - 1, Math.rint(duration / step));
        if (!(steps * decay >= 0.9 * SHORTEST_RUN) || step * slowest > 1) {
            throw Rejection.failed(String.format(
                    Locale.ROOT,
                    "the simulation's step of %.3g is too long for this system; it needs a step of about %.3g",
                    step,
                    implicitStep));
        }
        if (steps > mostSteps) {
            throw Rejection.failed(String.format(
                    Locale.ROOT,
                    "the simulation needs %.3g steps of %.3g in each run, but the limit on runs × steps × populations² allows %.3g",
                    steps,
                    step,
                    mostSteps));
        }
        return new Schedule(step, (long) steps, (long) Math.ceil(BURN_IN / decay), implicit);
    }

    /** Coloured noise is one more mode, which relaxes at 1/τ. */
    private static Spectrum withNoise(Spectrum spectrum, Scenario scenario) {
        DoubleStream ofNoise = scenario.setup().noise().entries().stream()
                .mapToDouble(entry -> entry.timescale().at(scenario.point()))
                .filter(timescale -> timescale > 0)
                .map(timescale -> -1 / timescale);
        double[] real =
                DoubleStream.concat(Arrays.stream(spectrum.real()), ofNoise).toArray();
        return new Spectrum(real, Arrays.copyOf(spectrum.imaginary(), real.length));
    }

    /** A step h inflates a mode's variance by h|λ|²/(2|Re λ|), and its standard error over a time T is √(2/(T|Re λ|)). */
    private static double longestExplicitStep(Spectrum spectrum, double totalTime) {
        return IntStream.range(0, spectrum.real().length)
                .mapToDouble(i -> BIAS
                        * Math.sqrt(2 / (totalTime * -spectrum.real()[i]))
                        * 2
                        * -spectrum.real()[i]
                        / squaredModulus(spectrum, i))
                .min()
                .orElseThrow();
    }

    /** Too long a step leaves the fast modes ringing. This is the longest at which none lasts longer than the slowest one. */
    private static double bestImplicitStep(Spectrum spectrum) {
        double slowest = -spectrum.largestRealPart();
        double step = 1 / (STEPS_PER_RELAXATION * slowest);
        while (implicitDecay(spectrum, step) < 0.95 * slowest * step) {
            step /= 2;
        }
        return step;
    }

    /** The least that any mode shrinks in a step, as -ln |(1 + hλ/2)/(1 - hλ/2)|. */
    private static double implicitDecay(Spectrum spectrum, double step) {
        return IntStream.range(0, spectrum.real().length)
                .mapToDouble(i -> -0.5
                        * StrictMath.log1p(2
                                * step
                                * spectrum.real()[i]
                                / (1 - step * spectrum.real()[i] + step * step * squaredModulus(spectrum, i) / 4)))
                .min()
                .orElseThrow();
    }

    private static double squaredModulus(Spectrum spectrum, int i) {
        return spectrum.real()[i] * spectrum.real()[i] + spectrum.imaginary()[i] * spectrum.imaginary()[i];
    }
}
