package org.trophic.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.trophic.engine.batch.Batch;
import org.trophic.engine.batch.CovarianceBatch;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ResultWriter;
import org.trophic.engine.metrics.MetricsStage;
import org.trophic.engine.model.ModelStage;
import org.trophic.engine.solver.SolverStage;
import org.trophic.engine.study.Study;

/** One core's time for a scenario of the million, in each stage and in each way of writing it. */
@State(Scope.Thread)
@OperationsPerInvocation(StageCosts.SCENARIOS)
public class StageCosts {
    static final int SCENARIOS = 8_000;

    private final Study study = Study.read(Studies.MILLION);
    private final ScenarioRange range = new ScenarioRange(500_000, SCENARIOS);
    private final JacobianBatch jacobians = ModelStage.run(study, range);
    private final CovarianceBatch covariances = SolverStage.run(study, jacobians);
    private final ResultBatch results = MetricsStage.run(study, covariances);
    private final ResultWriter csv = writer(ResultFormat.CSV);
    private final ResultWriter parquet = writer(ResultFormat.PARQUET);

    @Benchmark
    public JacobianBatch model() {
        return ModelStage.run(study, range);
    }

    @Benchmark
    public CovarianceBatch solver() {
        return SolverStage.run(study, jacobians);
    }

    @Benchmark
    public ResultBatch metrics() {
        return MetricsStage.run(study, covariances);
    }

    @Benchmark
    public List<Batch> encodeAndDecodeThreeEvents() {
        return List.of(
                JacobianBatch.decode(jacobians.encodeWithRepeats()),
                CovarianceBatch.decode(covariances.encodeWithRepeats()),
                ResultBatch.decode(results.encode()));
    }

    @Benchmark
    public void writeCsv() throws IOException {
        csv.write(results);
    }

    @Benchmark
    public void writeParquet() throws IOException {
        parquet.write(results);
    }

    /** The bytes of a scenario in each event. */
    Map<String, Integer> sizes() {
        return new TreeMap<>(Map.of(
                "jacobians",
                jacobians.encodeWithRepeats().length / SCENARIOS,
                "covariances",
                covariances.encodeWithRepeats().length / SCENARIOS,
                "results",
                results.encode().length / SCENARIOS));
    }

    private ResultWriter writer(ResultFormat format) {
        try {
            return ResultWriter.open(format, study, OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
