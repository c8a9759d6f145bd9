package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.PATCH;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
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
                        .asRatio()
                        .charted(12),
                Part.named("biomass", PATCH)
                        .labelled("Total biomass without the patch / with it")
                        .asRatio()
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
        if (patches == 1) {
            return List.of(new double[] {Double.NaN}, new double[] {Double.NaN});
        }
        boolean withCv = system.wants("cv");
        Stock whole = Stock.at(scenario, system.jacobian(), system.biomass(), withCv);
        Community community = Community.of(scenario);
        List<Rest> rests = Threads.map(
                patches,
                scenario.setup().populations(),
                Rejection.class,
                patch -> rest(scenario, community, patch, withCv));
        system.refined(rests.stream().mapToDouble(rest -> rest.stock.error()).reduce(whole.error(), Math::max), 0);
        explain(system, rests);
        return List.of(ratios(rests, whole, Stock::cv), ratios(rests, whole, Stock::biomass));
    }

    /** What remains without a patch. Unless that is {@code ok}, its stock is NaN for the given reason. */
    private record Rest(int patch, Stock stock, Status status, String reason) {}

    private static Rest rest(Scenario whole, Community community, int patch, boolean withCv) {
        Scenario others = new Scenario(new PatchRemoval(patch).from(whole.setup()), whole.point(), whole.replicate());
        try {
            return new Rest(patch, Stock.of(others, community.without(patch), withCv), Status.OK, "");
        } catch (Rejection rejection) {
            return new Rest(patch, new Stock(Double.NaN, Double.NaN, 0), rejection.status(), rejection.reason());
        }
    }

    private static double[] ratios(List<Rest> rests, Stock whole, ToDoubleFunction<Stock> measure) {
        double divisor = measure.applyAsDouble(whole);
        return rests.stream()
                .mapToDouble(rest -> divisor == 0 ? Double.NaN : measure.applyAsDouble(rest.stock) / divisor)
                .toArray();
    }

    /** Names the first patch for each status that the rest can have. */
    private static void explain(LinearSystem system, List<Rest> rests) {
        Map<Status, List<Rest>> byStatus = rests.stream()
                .filter(rest -> rest.status != Status.OK)
                .collect(Collectors.groupingBy(Rest::status, LinkedHashMap::new, Collectors.toList()));
        byStatus.forEach((status, alike) -> {
            String message = "patch_loss is null for "
                    + system.scenario().setup().landscape().describe(alike.get(0).patch) + ", since without it "
                    + alike.get(0).reason
                    + (alike.size() == 1
                            ? ""
                            : " (and for " + (alike.size() - 1) + " more, which leave the rest " + status.label()
                                    + ")");
            if (status == Status.FAILED) {
                system.warnOfMissingNumbers(message);
            } else {
                system.remark(message);
            }
        });
    }
}
