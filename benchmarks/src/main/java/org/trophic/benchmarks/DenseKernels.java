package org.trophic.benchmarks;

import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.ModelStage;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.study.Study;

/** The three steps of a large solve, on the Jacobian of the 1,000 populations. */
@State(Scope.Thread)
public class DenseKernels {
    private final SparseMatrix jacobian = jacobian();
    private final double[][] dense = jacobian.dense();
    private final double[][] noise = Matrices.identity(dense.length);
    private final DenseAlgebra algebra = DenseAlgebra.forSize(dense.length);
    private final DenseAlgebra.Schur schur = Objects.requireNonNull(algebra.schur(dense));
    private final PreciseMatrix covariance = PreciseMatrix.of(schur.lyapunov(noise));

    @Benchmark
    public void schurForm() {
        Objects.requireNonNull(algebra.schur(dense)).close();
    }

    @Benchmark
    public double[][] solveFromSchurForm() {
        return schur.lyapunov(noise);
    }

    @Benchmark
    public PreciseMatrix doubleDoubleProduct() {
        return jacobian.times(covariance);
    }

    @TearDown
    public void free() {
        schur.close();
    }

    private static SparseMatrix jacobian() {
        Group group = ModelStage.run(Study.read(Studies.THOUSAND), new ScenarioRange(0, 1))
                .groups()
                .get(0);
        return new SparseMatrix(
                Sparsity.unpack(group.pattern()),
                group.block(ModelBlocks.JACOBIAN_HIGH).lane(0),
                group.block(ModelBlocks.JACOBIAN_LOW).lane(0));
    }
}
