package org.trophic.engine.model.chain;

import java.util.stream.Stream;
import org.trophic.engine.model.equilibrium.Equilibrium;
import org.trophic.engine.model.equilibrium.Newton;
import org.trophic.engine.model.equilibrium.SteadyState;
import org.trophic.engine.model.web.FoodChains;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.setup.ParameterLanes;
import org.trophic.engine.setup.Web;

/**
 * The equilibria of lone food chains, side by side: B_i − ea·B_(i−1) + ma·B_(i+1) = growth_i. Elimination from the
 * producer upward has only positive pivots, and is refined in double-double. Arrays are indexed by level, then by lane.
 */
final class ChainEquilibria {
    private static final int PASSES = 3;

    final double[] ea;
    final double[] ma;
    final double[][] growth;
    final double[][] pace;
    final PreciseVector[] biomass;
    private final int levels;
    private final int lanes;
    private final double[][] inversePivots;
    private double[] change;
    private double[] previousChange;

    ChainEquilibria(Web.FoodChain chain, ParameterLanes parameters) {
        levels = chain.species();
        lanes = parameters.lanes();
        ea = parameters.of(chain.ea());
        ma = parameters.of(chain.ma());
        growth = new double[levels][lanes];
        pace = new double[levels][lanes];
        inversePivots = new double[levels][lanes];
        biomass = Stream.generate(() -> PreciseVector.zero(lanes)).limit(levels).toArray(PreciseVector[]::new);
        setRates(chain, parameters);
        change = new double[lanes];
        previousChange = change;
        for (int pass = 0; pass < PASSES; pass++) {
            previousChange = change;
            change = correct();
        }
    }

    private void setRates(Web.FoodChain chain, ParameterLanes parameters) {
        double[] selfRegulation = parameters.of(chain.selfRegulation());
        double[] epsilon = parameters.of(chain.epsilon());
        double[] g = parameters.of(chain.g());
        double[] r = parameters.of(chain.r());
        for (int level = 0; level < levels; level++) {
            for (int lane = 0; lane < lanes; lane++) {
                growth[level][lane] = FoodChains.growth(level, g[lane], r[lane], selfRegulation[lane]);
                pace[level][lane] = level == 0
                        ? selfRegulation[lane]
                        : pace[level - 1][lane] * FoodChains.paceRatio(ea[lane], ma[lane], epsilon[lane]);
                inversePivots[level][lane] =
                        level == 0 ? 1 : 1 / (1 + ea[lane] * ma[lane] * inversePivots[level - 1][lane]);
            }
        }
    }

    /** Returns each lane's largest relative change. */
    private double[] correct() {
        double[][] steps = new double[levels][];
        for (int level = 0; level < levels; level++) {
            double[] step = perCapita(level);
            for (int lane = 0; level > 0 && lane < lanes; lane++) {
                step[lane] += ea[lane] * inversePivots[level - 1][lane] * steps[level - 1][lane];
            }
            steps[level] = step;
        }
        double[] largest = new double[lanes];
        for (int level = levels - 1; level >= 0; level--) {
            double[] step = steps[level];
            for (int lane = 0; lane < lanes; lane++) {
                step[lane] = (step[lane] - (level + 1 < levels ? ma[lane] * steps[level + 1][lane] : 0))
                        * inversePivots[level][lane];
            }
            DoubleDouble.correct(biomass[level].high(), biomass[level].low(), step);
            for (int lane = 0; lane < lanes; lane++) {
                largest[lane] = Math.max(
                        largest[lane], Math.abs(step[lane] / biomass[level].high()[lane]));
            }
        }
        return largest;
    }

    private double[] perCapita(int level) {
        PreciseVector sum = PreciseVector.of(growth[level].clone());
        for (int lane = 0; lane < lanes; lane++) {
            if (level > 0) {
                sum.addProduct(lane, ea[lane], biomass[level - 1], lane);
            }
            sum.addProduct(lane, -1, biomass[level], lane);
            if (level + 1 < levels) {
                sum.addProduct(lane, -ma[lane], biomass[level + 1], lane);
            }
            sum.high()[lane] = sum.rounded(lane);
        }
        return sum.high();
    }

    /** Whether the lane has converged, to biomasses that are positive beyond doubt. */
    boolean isSound(int lane) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int level = 0; level < levels; level++) {
            double value = biomass[level].high()[lane];
            if (!SteadyState.isRepresentable(value, pace[level][lane])) {
                return false;
            }
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        return least >= Equilibrium.SUSPECT * most && Newton.hasConverged(change[lane], previousChange[lane]);
    }

    /** All gains plus all losses other than by dispersal. */
    double[] demographicFlow(int level) {
        double[] flow = new double[lanes];
        double[] own = biomass[level].high();
        for (int lane = 0; lane < lanes; lane++) {
            double gain = level > 0 ? ea[lane] * biomass[level - 1].high()[lane] : 0;
            double loss = level + 1 < levels ? ma[lane] * biomass[level + 1].high()[lane] : 0;
            flow[lane] = own[lane] * (Math.abs(growth[level][lane]) + gain + own[lane] + loss);
        }
        return flow;
    }
}
