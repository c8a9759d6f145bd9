package org.trophic.engine.solver.lyapunov;

import java.util.BitSet;
import java.util.List;
import org.trophic.engine.batch.Block;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.noise.NoiseMatrix;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.Refinement;
import org.trophic.engine.numeric.lanes.LaneLyapunov;
import org.trophic.engine.numeric.lanes.Passes;
import org.trophic.engine.numeric.lanes.Triangle;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.solver.SolverBlocks;

/** The fast path for small systems: the scenarios of a group fill the processor's vector lanes. */
final class LaneSolver implements CovarianceSolver {
    @Override
    public void solve(CovarianceTask task, BitSet open) {
        // Random webs share no pattern, and planning for each would cost more than it saves.
        if (task.setup.populations() > LaneLyapunov.MAX_SIZE || task.setup.web().isRandom() || open.isEmpty()) {
            return;
        }
        Passes passes = Passes.over(task.input.lanes());
        LaneLyapunov equations = new LaneLyapunov(task.sparsity, passes.lanes());
        for (int first : passes.firstLanes()) {
            new Pass(task, equations, first).run(open);
        }
    }

    private static final class Pass {
        private final CovarianceTask task;
        private final LaneLyapunov equations;
        private final int first;
        private final int lanes;
        private final double[] errors;
        private final int[] steps;

        Pass(CovarianceTask task, LaneLyapunov equations, int first) {
            this.task = task;
            this.equations = equations;
            this.first = first;
            lanes = equations.lanes();
            errors = new double[lanes];
            steps = new int[lanes];
        }

        void run(BitSet open) {
            boolean[] solved = new boolean[lanes];
            boolean allProved = true;
            for (int lane = 0; lane < lanes; lane++) {
                solved[lane] = task.stabilityProof(first + lane) == ModelBlocks.PROVED_IN_LANES;
                allProved &= solved[lane];
            }
            if (task.wantsCovariance || !allProved) {
                factor();
            }
            if (!allProved) {
                boolean[] stable = equations.proveStable();
                for (int lane = 0; lane < lanes; lane++) {
                    solved[lane] |= stable[lane];
                }
            }
            solve(solved, open);
        }

        private void factor() {
            for (int entry = 0; entry < task.sparsity.entries(); entry++) {
                task.input
                        .block(ModelBlocks.JACOBIAN_HIGH)
                        .copyLanes(entry, first, lanes, equations.jacobianHigh[entry]);
                task.input.block(ModelBlocks.JACOBIAN_LOW).copyLanes(entry, first, lanes, equations.jacobianLow[entry]);
            }
            equations.factor();
        }

        private void solve(boolean[] solved, BitSet open) {
            if (task.wantsCovariance) {
                solveTotal(solved);
            }
            for (int source = 0; task.wantsSources && source < task.sources().size(); source++) {
                solveSource(source, solved);
            }
            for (int lane = 0; lane < lanes; lane++) {
                if (solved[lane] && open.get(first + lane)) {
                    task.outcomes.refined(task.offset(first + lane), errors[lane], steps[lane]);
                    open.clear(first + lane);
                }
            }
        }

        private void solveTotal(boolean[] solved) {
            LaneSums sums = new LaneSums(task, equations, first);
            refine(task.sources(), solved, new Refinement.Problem() {
                @Override
                public double[] correct(boolean[] active) {
                    double[] sizes = equations.correct(active);
                    sums.update();
                    return sizes;
                }

                @Override
                public double tightening(int lane) {
                    return sums.tightening(lane);
                }
            });
            Block covariance = task.output.block(SolverBlocks.COVARIANCE);
            task.layout.forEach(
                    (index, p, q) -> covariance.setLanes(index, first, equations.high[Triangle.index(p, q)]));
            sums.store();
        }

        private void solveSource(int source, boolean[] solved) {
            refine(List.of(task.sources().get(source)), solved, equations::correct);
            double[][] covariance = equations.high;
            for (int species = 0; species < task.setup.species(); species++) {
                int p = task.first(species);
                int q = task.second(species);
                for (int lane = 0; lane < lanes; lane++) {
                    task.storeSource(
                            first + lane,
                            source,
                            species,
                            covariance[Triangle.index(p, p)][lane],
                            covariance[Triangle.index(q, q)][lane],
                            covariance[Triangle.index(p, q)][lane]);
                }
            }
        }

        private void refine(List<Noise.Source> sources, boolean[] solved, Refinement.Problem problem) {
            equations.clearNoise();
            if (task.setup.noise().isColoured()) {
                for (int lane = 0; lane < lanes; lane++) {
                    solved[lane] = solved[lane] && setColouredNoise(sources, lane);
                }
            } else {
                sources.forEach(this::addNoise);
            }
            equations.estimate();
            Refinement refinement = Refinement.of(problem, solved);
            for (int lane = 0; lane < lanes; lane++) {
                solved[lane] = refinement.converged(lane);
                errors[lane] = Math.max(errors[lane], refinement.errors()[lane]);
                steps[lane] += refinement.steps()[lane];
            }
        }

        /** False if it cannot be accurate. */
        private boolean setColouredNoise(List<Noise.Source> sources, int lane) {
            try {
                PreciseMatrix noise = new Colouring(task.jacobian(first + lane))
                        .of(task.noise(), sources, first + lane)
                        .precise();
                for (int p = 0; p < noise.size(); p++) {
                    for (int q = 0; q <= p; q++) {
                        equations.noiseHigh[Triangle.index(p, q)][lane] = noise.high()[p][q];
                        equations.noiseLow[Triangle.index(p, q)][lane] = noise.low()[p][q];
                    }
                }
                return true;
            } catch (Rejection leftToTheNextSolver) {
                return false;
            }
        }

        private void addNoise(Noise.Source source) {
            NoiseMatrix noise = task.noise();
            int[] populations = source.populations();
            for (int i = 0; i < populations.length; i++) {
                for (int j = 0; j <= i; j++) {
                    int pair = Triangle.index(populations[i], populations[j]);
                    for (int lane = 0; lane < lanes; lane++) {
                        noise.addEntry(
                                source, i, j, first + lane, equations.noiseHigh[pair], equations.noiseLow[pair], lane);
                    }
                }
            }
        }
    }
}
