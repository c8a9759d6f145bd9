package org.trophic.engine.solver.lyapunov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.RandomStudies;
import org.trophic.engine.Results;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.ModelStage;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.noise.NoiseMatrix;
import org.trophic.engine.numeric.SignIteration;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.study.Study;

class DenseLyapunovTest {
    @ParameterizedTest
    @MethodSource("org.trophic.engine.RandomStudies#seeds")
    void theSignIterationAgreesWithTheRefinedSchurForm(long seed) throws Rejection {
        Study study = Results.study(
                new RandomStudies(seed).metacommunity(4, 2) + "noise: [{species: 1, patch: 1}]\noutputs: [cv]");
        Group group = ModelStage.run(study, new ScenarioRange(0, 1)).groups().get(0);
        SparseMatrix jacobian = new SparseMatrix(
                Sparsity.unpack(group.pattern()),
                group.block(ModelBlocks.JACOBIAN_HIGH).lane(0),
                group.block(ModelBlocks.JACOBIAN_LOW).lane(0));
        SparseMatrix noise =
                new NoiseMatrix(study.setup(0), group).of(study.setup(0).noise().sources(), 0);
        double[][] bySigns = SignIteration.ofStable(jacobian.precise()).lyapunov(noise.dense());
        try (DenseLyapunov lyapunov =
                new DenseLyapunov(jacobian, group.block(ModelBlocks.BIOMASS).lane(0))) {
            double[][] refined = lyapunov.solve(noise, soFar -> 1).covariance().high();
            for (int p = 0; p < refined.length; p++) {
                for (int q = 0; q < refined.length; q++) {
                    assertThat(bySigns[p][q])
                            .isCloseTo(refined[p][q], within(1e-11 * Math.sqrt(refined[p][p] * refined[q][q])));
                }
            }
        }
    }
}
