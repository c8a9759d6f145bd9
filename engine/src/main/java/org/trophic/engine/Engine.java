package org.trophic.engine;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.export.NamedNumbers;
import org.trophic.engine.export.ScenarioResult;
import org.trophic.engine.metrics.MetricsStage;
import org.trophic.engine.model.ModelStage;
import org.trophic.engine.numeric.Threads;
import org.trophic.engine.solver.SolverStage;
import org.trophic.engine.study.Study;

/** Runs a study in this process, through the same three stages as the services, and with the same numbers. */
public final class Engine {
    private Engine() {}

    /** Receives a sweep's results in scenario order, on the thread that started it. */
    public interface Sink {
        void accept(ResultBatch results) throws IOException;
    }

    public static ResultBatch run(Study study, ScenarioRange range) {
        return MetricsStage.run(study, SolverStage.run(study, ModelStage.run(study, range)));
    }

    /**
     * Runs one scenario, counted from 1 as in the result files.
     *
     * @throws IllegalArgumentException if the study has no such scenario
     */
    public static ScenarioResult result(Study study, long scenario) {
        if (scenario < 1 || scenario > study.scenarioCount()) {
            throw new IllegalArgumentException(
                    "the scenarios run from 1 to " + study.scenarioCount() + ", not " + scenario);
        }
        return new NamedNumbers(study)
                .results(run(study, new ScenarioRange(scenario - 1, 1)))
                .get(0);
    }

    /**
     * Runs every scenario on all cores, and hands each result to {@code action}, in order and on the caller's thread.
     *
     * @throws UncheckedIOException if the thread is interrupted
     */
    public static void forEachResult(Study study, Consumer<ScenarioResult> action) {
        NamedNumbers names = new NamedNumbers(study);
        try {
            sweep(
                    study,
                    Runtime.getRuntime().availableProcessors(),
                    batch -> names.results(batch).forEach(action));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs every scenario. Only a few batches are held at a time, so memory does not grow with the sweep. */
    public static void sweep(Study study, int threads, Sink sink) throws IOException {
        long perThread = Threads.bytesPerSolve(study.largestPopulationCount());
        int workers = (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / perThread));
        int batchSize = (int) Math.min(study.batchSize(), (study.scenarioCount() + workers - 1) / workers);
        // So that a large scenario can share its solves among these threads, and no others.
        ExecutorService pool = new ForkJoinPool(workers);
        Deque<Future<ResultBatch>> pending = new ArrayDeque<>();
        try {
            for (long first = 0; first < study.scenarioCount(); first += batchSize) {
                ScenarioRange range =
                        new ScenarioRange(first, (int) Math.min(batchSize, study.scenarioCount() - first));
                pending.add(pool.submit(() -> run(study, range)));
                if (pending.size() >= (workers < threads ? workers : 2 * workers + 1)) {
                    sink.accept(await(pending.remove()));
                }
            }
            while (!pending.isEmpty()) {
                sink.accept(await(pending.remove()));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static ResultBatch await(Future<ResultBatch> future) throws InterruptedIOException {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the sweep was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("a batch could not be computed: " + e.getCause(), e);
        }
    }
}
