package org.trophic.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophic.engine.batch.BatchFormatException;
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

class EngineTest {
    private static final String SWEEP = """
            model: {kind: food-chain, levels: 3, ea: 1, ma: $ma, r: $r}
            landscape: {patches: $patches}
            dispersal: {rate: $d}
            noise: [{species: 1, patch: 1}]
            sweep: {patches: [2, 7], ma: [0.5, 5], r: [0, 0.6], d: {from: 1e-5, to: 1e5, points: 20, scale: log}}
            outputs: [biomass, synchrony, cv, partition]
            """;

    @Test
    void givesTheSameBytesWhateverTheBatchesThreadsOrEncoding() throws IOException {
        Study study = Results.study(SWEEP);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ResultWriter writer = ResultWriter.open(ResultFormat.JSONL, study, out);
        for (int first = 0; first < study.scenarioCount(); first += 13) {
            ScenarioRange range = new ScenarioRange(first, (int) Math.min(13, study.scenarioCount() - first));
            JacobianBatch jacobians =
                    JacobianBatch.decode(ModelStage.run(study, range).encode());
            CovarianceBatch covariances =
                    CovarianceBatch.decode(SolverStage.run(study, jacobians).encode());
            writer.write(ResultBatch.decode(MetricsStage.run(study, covariances).encode()));
        }
        writer.finish();
        assertThat(out.toString(UTF_8))
                .isEqualTo(Results.text(study, ResultFormat.JSONL, 1))
                .isEqualTo(Results.text(study, ResultFormat.JSONL, 3));
    }

    @Test
    void refusesADamagedBatch() {
        byte[] bytes =
                Engine.run(Results.study(SWEEP), new ScenarioRange(0, 20)).encode();
        assertThatThrownBy(() -> JacobianBatch.decode(bytes)).isInstanceOf(BatchFormatException.class);
        assertThatThrownBy(() -> ResultBatch.decode(Arrays.copyOf(bytes, 100)))
                .isInstanceOf(BatchFormatException.class);
        bytes[200] ^= 1;
        assertThatThrownBy(() -> ResultBatch.decode(bytes)).isInstanceOf(BatchFormatException.class);
    }

    @Test
    void csvHasAColumnForEachNumberOfTheLargestScenario() {
        Study study = Results.study(SWEEP);
        List<String> lines = Results.text(study, ResultFormat.CSV, 1).lines().toList();
        List<String> header = List.of(lines.get(0).split(",", -1));
        List<String> first = List.of(lines.get(1).split(",", -1));
        assertThat(lines).hasSize(161);
        assertThat(header)
                .startsWith("scenario", "patches", "ma", "r", "d", "status", "error", "biomass_s1_p1", "biomass_s2_p1")
                .contains("synchrony_s2", "cv_total", "partition_m2_source1_s3")
                .endsWith("message", "origin")
                .hasSameSizeAs(first);
        assertThat(first.get(header.indexOf("biomass_s1_p3"))).isEmpty();
        assertThat(Double.parseDouble(first.get(header.indexOf("cv_population_s3_p2"))))
                .isEqualTo(Results.number(Results.of(study).get(0), "/cv/population/5"));
    }

    @Test
    void anInfeasibleScenarioNamesWhoDiesAndHasNoNumbers() {
        JsonNode result = Results.of(SWEEP).get(20);
        assertThat(Results.status(result)).isEqualTo("infeasible");
        assertThat(result.get("message").asText()).isEqualTo("species 3 in patch 1, species 3 in patch 2 die out");
        assertThat(result.has("biomass")).isFalse();
    }

    @Test
    void anUnstableScenarioHasAJacobianButNoCovariance() {
        JsonNode result = Results.one(
                "model: {kind: jacobian, matrix: [[0.25, 0], [1, -1]]}\nnoise: [{species: 1}]\noutputs: [jacobian, covariance, resilience]");
        assertThat(Results.status(result)).isEqualTo("unstable");
        assertThat(Results.number(result, "/jacobian/1/0")).isEqualTo(1);
        assertThat(Results.number(result, "/resilience")).isEqualTo(-0.25);
        assertThat(result.has("covariance")).isFalse();
    }

    @Test
    void storedResultsKeepTheirOrigin() {
        Study study =
                Results.study("model: {kind: food-chain, levels: 2, ea: 1, ma: 1}\nplots: {x: species, y: biomass}");
        Study stored = study.withOrigin("trophic-0.0.1/study-0/seed-1");

        assertThat(Results.text(stored, ResultFormat.CSV, 1))
                .isEqualTo(Results.text(study, ResultFormat.CSV, 1)
                        .replace(study.origin(), "trophic-0.0.1/study-0/seed-1"));
        assertThat(stored.plots()).isEqualTo(study.plots());
    }
}
