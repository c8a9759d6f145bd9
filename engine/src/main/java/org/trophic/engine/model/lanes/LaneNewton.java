package org.trophic.engine.model.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.equilibrium.Newton;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.numeric.lanes.Elimination;
import org.trophic.engine.numeric.lanes.Formula;
import org.trophic.engine.numeric.lanes.LaneLu;
import org.trophic.engine.numeric.lanes.LaneProgram;

/** {@link Newton}'s steps in lanes. A lane that has finished gets no more, so it never feels its neighbours. */
final class LaneNewton {
    /** Relative to the terms of its equation. An elimination without pivoting can take tiny steps far from any root. */
    private static final double MAX_RESIDUAL = 1e-10;

    /** The program gives the residuals, then the entries of their derivative. */
    record Plan(LaneProgram program, Sparsity sparsity, Elimination elimination) {
        /** Null if the elimination would take too long. */
        static @Nullable Plan of(
                Structure structure, IntFunction<Formula> residual, IntFunction<Map<Integer, Formula>> gradient) {
            int size = structure.index().size();
            FormulaMatrix derivative = FormulaMatrix.of(size, gradient);
            Elimination elimination = Elimination.of(derivative.sparsity());
            List<Formula> formulas =
                    new ArrayList<>(IntStream.range(0, size).mapToObj(residual).toList());
            formulas.addAll(derivative.entries());
            return elimination == null
                    ? null
                    : new Plan(new LaneProgram(structure.inputs(), formulas), derivative.sparsity(), elimination);
        }
    }

    private final Sparsity sparsity;
    private final PreciseVector[] biomass;
    private final LaneProgram.Evaluator equations;
    private final double[][] derivative;
    private final LaneLu factors;
    private final double[][] steps;
    private final double[] scratch;

    /** The {@code biomass} is among the {@code inputs}, and is changed in place. */
    LaneNewton(Plan plan, PreciseVector[] inputs, PreciseVector[] biomass) {
        this.biomass = biomass;
        sparsity = plan.sparsity;
        equations = plan.program.on(inputs);
        derivative = Arrays.copyOfRange(equations.high, biomass.length, equations.high.length);
        scratch = new double[biomass[0].size()];
        factors = new LaneLu(plan.elimination, scratch.length);
        steps = new double[biomass.length][scratch.length];
    }

    /** For linear equations, from 0: the first step is the solution, of any sign, and the others refine it. */
    boolean[] solveLinear(boolean[] wanted) {
        for (PreciseVector population : biomass) {
            Arrays.fill(population.high(), 0);
            Arrays.fill(population.low(), 0);
        }
        equations.run();
        factors.factor(derivative);
        findSteps();
        Arrays.fill(scratch, 1);
        takeSteps(scratch);
        return iterate(wanted, true);
    }

    /** Which of the wanted lanes reach a positive root from the biomasses that they have. The others of them are left with any numbers. */
    boolean[] converge(boolean[] wanted) {
        return iterate(wanted, false);
    }

    private boolean[] iterate(boolean[] wanted, boolean linear) {
        Progress progress = new Progress(wanted);
        for (int step = 0; progress.anyActive && step < Newton.MAX_STEPS; step++) {
            equations.run();
            if (!linear) {
                factors.factor(derivative);
            }
            findSteps();
            double[] change = new double[scratch.length];
            double[] drop = new double[scratch.length];
            for (int p = 0; p < steps.length; p++) {
                LaneMath.quotient(scratch, steps[p], biomass[p].high());
                LaneMath.keepLargest(change, scratch);
                LaneMath.keepHighest(drop, linear ? 0 : -1, scratch);
            }
            takeSteps(progress.shares(change, drop));
        }
        return withSmallResiduals(progress.converged);
    }

    private void findSteps() {
        for (int p = 0; p < steps.length; p++) {
            LaneMath.scaled(steps[p], -1, equations.high[p]);
        }
        factors.solve(steps);
    }

    private void takeSteps(double[] shares) {
        for (int lane = 0; lane < shares.length; lane++) {
            // A step that is not finite would stay so, even times 0.
            for (int p = 0; shares[lane] == 0 && p < steps.length; p++) {
                steps[p][lane] = 0;
            }
        }
        for (int p = 0; p < steps.length; p++) {
            LaneMath.multiply(steps[p], shares);
            DoubleDouble.correct(biomass[p].high(), biomass[p].low(), steps[p]);
        }
    }

    private boolean[] withSmallResiduals(boolean[] converged) {
        double[] worst = new double[scratch.length];
        for (int p = 0; p < steps.length; p++) {
            Arrays.fill(scratch, 0);
            for (int entry = sparsity.start(p); entry < sparsity.end(p); entry++) {
                LaneMath.addMagnitude(scratch, derivative[entry], biomass[sparsity.column(entry)].high());
            }
            LaneMath.quotient(scratch, equations.high[p], scratch);
            LaneMath.keepLargest(worst, scratch);
        }
        for (int lane = 0; lane < worst.length; lane++) {
            converged[lane] &= worst[lane] <= MAX_RESIDUAL;
        }
        return converged;
    }

    private static final class Progress {
        final boolean[] converged;
        boolean anyActive = true;

        private final boolean[] active;
        private final double[] previous;
        private final int[] damped;

        Progress(boolean[] wanted) {
            active = wanted.clone();
            converged = new boolean[active.length];
            damped = new int[active.length];
            previous = new double[active.length];
            Arrays.fill(previous, 1);
        }

        /** How much of its step each lane takes, given the largest relative change and the largest relative drop in it. */
        double[] shares(double[] change, double[] drop) {
            double[] shares = new double[active.length];
            anyActive = false;
            for (int lane = 0; lane < active.length; lane++) {
                boolean steep = drop[lane] > Newton.LARGEST_DROP;
                if (active[lane]
                        && Double.isFinite(change[lane])
                        && !(steep && ++damped[lane] > Newton.MAX_DAMPED_STEPS)) {
                    shares[lane] = steep ? Newton.LARGEST_DROP / drop[lane] : 1;
                    converged[lane] = Newton.hasConverged(change[lane], previous[lane]);
                    previous[lane] = change[lane];
                }
                active[lane] = shares[lane] > 0 && !converged[lane];
                anyActive |= active[lane];
            }
            return shares;
        }
    }
}
