package org.trophic.engine.output;

import static java.util.Objects.requireNonNull;
import static org.trophic.engine.setup.Axis.PATCH;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.web.Community;
import org.trophic.engine.numeric.Threads;
import org.trophic.engine.output.definition.LinearSystem;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Objection;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolverOutput;
import org.trophic.engine.output.definition.Workload;
import org.trophic.engine.setup.PatchRemoval;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Setup;

/** For each patch, the CV of total biomass and that biomass without it, over those with it. The scenario is solved again for each. */
public final class PatchLossOutput implements SolverOutput {
    /** In patches × populations³: a few minutes on one core. */
    private static final double MAX_WORK = 5e10;

    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("cv", PATCH)
                        .labelled("Total CV without the patch / with it")
                        .charted(12),
                Part.named("biomass", PATCH)
                        .labelled("Total biomass without the patch / with it")
                        .charted(13));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.DYNAMICS, Need.PATCHES);
    }

    @Override
    public double cost(Setup setup) {
        return setup.patches() * (1e5 + Workload.equilibrium(setup) + 30 * Workload.cube(setup));
    }

    @Override
    public @Nullable Objection objection(Setup setup, Predicate<String> wanted) {
        if (wanted.test("cv") && setup.noise().entries().isEmpty()) {
            return new Objection(
                    "patch_loss.cv needs noise, and the study has none",
                    "Add noise: [{species: 1, patch: all}], or ask for patch_loss.biomass.");
        }
        return Objection.ifAbove(
                MAX_WORK,
                setup.patches() * Workload.cube(setup),
                "patch_loss solves the scenario once for each patch, and patches × populations³",
                "Use fewer patches or species, or leave out single patches in studies of their own.");
    }

    @Override
    public List<double[]> compute(LinearSystem system) throws Rejection {
        Scenario scenario = system.scenario();
        int patches = scenario.setup().patches();
        boolean withCv = system.wants("cv");
        Stock whole = Stock.at(scenario, system.jacobian(), system.biomass(), withCv);
        Community community = Community.of(scenario);
        @Nullable Stock[] rests = new Stock[patches];
        @Nullable Rejection[] rejections = new Rejection[patches];
        Threads.forEach(patches > 1 ? patches : 0, scenario.setup().populations(), patch -> {
            Scenario rest = new Scenario(
                    new PatchRemoval(patch).from(scenario.setup()), scenario.point(), scenario.replicate());
            try {
                rests[patch] = Stock.of(rest, community.without(patch), withCv);
            } catch (Rejection rejection) {
                rejections[patch] = rejection;
            }
        });
        Stream.concat(Stream.of(whole), Arrays.stream(rests).filter(Objects::nonNull))
                .forEach(stock -> system.refined(stock.error(), 0));
        explain(system, rejections);
        return List.of(ratios(rests, whole, Stock::cv), ratios(rests, whole, Stock::biomass));
    }

    private static double[] ratios(@Nullable Stock[] rests, Stock whole, ToDoubleFunction<Stock> measure) {
        double divisor = measure.applyAsDouble(whole);
        return Arrays.stream(rests)
                .mapToDouble(rest -> rest == null || divisor == 0 ? Double.NaN : measure.applyAsDouble(rest) / divisor)
                .toArray();
    }

    /** Names the first patch for each status that the rest can have. */
    private static void explain(LinearSystem system, @Nullable Rejection[] rejections) {
        for (Status status : Status.values()) {
            int[] patches = IntStream.range(0, rejections.length)
                    .filter(x -> rejections[x] != null
                            && requireNonNull(rejections[x]).status() == status)
                    .toArray();
            if (patches.length == 0) {
                continue;
            }
            String message = "patch_loss is null for "
                    + system.scenario().setup().landscape().describe(patches[0]) + ", since without it "
                    + requireNonNull(rejections[patches[0]]).reason()
                    + (patches.length == 1
                            ? ""
                            : " (and for " + (patches.length - 1) + " more, which leave the rest " + status.label()
                                    + ")");
            if (status == Status.FAILED) {
                system.warnOfMissingNumbers(message);
            } else {
                system.remark(message);
            }
        }
    }
}
