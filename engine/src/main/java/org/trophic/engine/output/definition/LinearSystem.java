package org.trophic.engine.output.definition;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Caveat;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.noise.NoiseMatrix;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Survivors;
import org.trophic.engine.solver.lyapunov.CovarianceTask;
import org.trophic.engine.solver.modes.Modes;

/** One scenario in the solver stage, once its stability is known. */
public final class LinearSystem {
    private final Scenario scenario;
    private final CovarianceTask task;
    private final int lane;
    private final Outcomes outcomes;
    private final int offset;
    private final SparseMatrix jacobian;
    private Predicate<String> wanted = part -> true;
    private @Nullable Modes modes;
    private @Nullable Rejection noModes;

    public LinearSystem(Scenario scenario, CovarianceTask task, int lane, Outcomes outcomes, int offset) {
        this.scenario = scenario;
        this.task = task;
        this.lane = lane;
        this.outcomes = outcomes;
        this.offset = offset;
        jacobian = task.jacobian(lane);
    }

    /** The numbers of each of the output's parts. Only those that are {@code wanted}, by name, need have any. */
    public List<double[]> compute(SolverOutput output, Predicate<String> wanted) throws Rejection {
        this.wanted = wanted;
        return output.compute(this);
    }

    /** Whether the study asks for this part of the output that is being computed. */
    public boolean wants(String part) {
        return wanted.test(part);
    }

    /** By population. */
    public double[] areas() {
        return task.areas.in(lane);
    }

    public Scenario scenario() {
        return scenario;
    }

    public boolean isStable() {
        return outcomes.status(offset) == Status.OK;
    }

    public Survivors survivors() {
        return task.survivors;
    }

    /** 0 for the extinct. */
    public double[] biomass() {
        double[] biomass = scales();
        Arrays.stream(survivors().extinct()).forEach(p -> biomass[p] = 0);
        return biomass;
    }

    /** The biomasses, with a positive stand-in for those of the extinct. */
    public double[] scales() {
        return task.biomass(lane);
    }

    /** Of all populations, in which the extinct act on nobody and fade at a made-up rate. */
    public SparseMatrix jacobian() {
        return jacobian;
    }

    /** Of the survivors alone. */
    public SparseMatrix survivorsJacobian() throws Rejection {
        if (survivors().count() == 0) {
            throw Rejection.failed("nobody survives");
        }
        return jacobian.block(survivors().populations());
    }

    /** The noise of the whole group, in which this scenario is {@link #lane}. Takes {@link Need#NOISE}. */
    public NoiseMatrix noise() throws Rejection {
        NoiseMatrix noise = task.noise();
        noise.checkInRange(lane);
        return noise;
    }

    public int lane() {
        return lane;
    }

    /** Those of the survivors, computed once for all outputs. Takes {@link Need#EIGENVALUES}. */
    public Modes modes() throws Rejection {
        if (noModes != null) {
            throw noModes;
        }
        try {
            if (modes == null) {
                modes = Modes.of(survivorsJacobian(), isStable());
            }
            return modes;
        } catch (Rejection rejection) {
            noModes = rejection;
            throw rejection;
        }
    }

    /** Counts a solve toward the scenario's {@code error}. */
    public void refined(double error, int steps) {
        outcomes.refined(offset, error, steps);
    }

    /** Adds to the scenario's message. */
    public void remark(String message) {
        outcomes.remark(offset, message);
    }

    /** As {@link #remark}, where some of an output's numbers are null because they cannot be accurate. */
    public void warnOfMissingNumbers(String message) {
        outcomes.caution(offset, Caveat.INCOMPLETE, message);
    }
}
