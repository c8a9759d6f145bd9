package org.trophic.engine.metrics;

import java.util.Arrays;
import java.util.List;
import org.trophic.engine.batch.Block;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.setup.Output;
import org.trophic.engine.solver.SolverBlocks;

/** Covariance, correlation, synchrony and the coefficients of variation. A variance of 0 makes a correlation NaN. */
final class Fluctuations {
    private final Sheet sheet;
    private final Block covariance;
    private final int size;
    private final int species;
    private final int lanes;
    private final double[][] deviations;

    Fluctuations(Sheet sheet) {
        this.sheet = sheet;
        covariance = sheet.input.block(SolverBlocks.COVARIANCE);
        size = sheet.setup.populations();
        species = sheet.setup.species();
        lanes = covariance.lanes();
        deviations = new double[size][lanes];
        for (int p = 0; p < size; p++) {
            covariance.copyLanes(sheet.layout.index(p, p), 0, lanes, deviations[p]);
            for (int lane = 0; lane < lanes; lane++) {
                deviations[p][lane] = Math.sqrt(deviations[p][lane]);
            }
        }
    }

    static double correlation(double covariance, double deviation, double otherDeviation) {
        double scale = deviation * otherDeviation;
        return scale > 0 ? Math.max(-1, Math.min(1, covariance / scale)) : Double.NaN;
    }

    void addCovariance() {
        Block matrix = sheet.add(Output.COVARIANCE).get(0);
        for (int p = 0; p < size; p++) {
            for (int q = 0; q < size; q++) {
                int index = sheet.layout.index(p, q);
                // Adding 0 turns -0 into 0.
                for (int lane = 0; lane < lanes; lane++) {
                    matrix.set(p * size + q, lane, covariance.get(index, lane) + 0.0);
                }
            }
        }
    }

    void addCorrelation() {
        Block matrix = sheet.add(Output.CORRELATION).get(0);
        for (int p = 0; p < size; p++) {
            for (int q = 0; q < size; q++) {
                double[] values = new double[lanes];
                addCorrelations(values, p, q);
                if (p == q) {
                    Arrays.setAll(values, lane -> Math.signum(values[lane]));
                }
                matrix.setLanes(p * size + q, 0, values);
            }
        }
    }

    void addSynchrony() {
        Block synchrony = sheet.add(Output.SYNCHRONY).get(0);
        double pairs = sheet.setup.patches() * (sheet.setup.patches() - 1) / 2.0;
        for (int i = 0; i < species; i++) {
            double[] sums = new double[lanes];
            for (int p = i; p < size; p += species) {
                for (int q = i; q < p; q += species) {
                    addCorrelations(sums, p, q);
                }
            }
            for (int lane = 0; lane < lanes; lane++) {
                synchrony.set(i, lane, sums[lane] / pairs);
            }
        }
    }

    private void addCorrelations(double[] sums, int p, int q) {
        int index = sheet.layout.index(p, q);
        for (int lane = 0; lane < lanes; lane++) {
            sums[lane] += correlation(covariance.get(index, lane), deviations[p][lane], deviations[q][lane]);
        }
    }

    void addCv() {
        List<Block> fields = sheet.add(Output.CV);
        Block biomass = sheet.input.block(ModelBlocks.BIOMASS);
        Block variances = sheet.input.block(SolverBlocks.GROUP_VARIANCE);
        Block populations = fields.get(0);
        double[][] sums = new double[species + 1][lanes];
        for (int p = 0; p < size; p++) {
            double[] ofSpecies = sums[p % species];
            for (int lane = 0; lane < lanes; lane++) {
                populations.set(p, lane, deviations[p][lane] / biomass.get(p, lane) + 0.0);
                ofSpecies[lane] += biomass.get(p, lane);
                sums[species][lane] += biomass.get(p, lane);
            }
        }
        for (int group = 0; group <= species; group++) {
            Block target = fields.get(group < species ? 1 : 2);
            for (int lane = 0; lane < lanes; lane++) {
                target.set(group % species, lane, Math.sqrt(variances.get(group, lane)) / sums[group][lane]);
            }
        }
    }
}
