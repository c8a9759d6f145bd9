package org.trophic.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.trophic.engine.chart.Chart;
import org.trophic.engine.chart.Outline;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;

/** Builds a report from a finished sweep on a gateway. */
final class ReportFetcher {
    /** HttpURLConnection keeps at most five connections to a server alive. */
    private static final int PARALLEL_REQUESTS = 4;

    private final GatewayClient gateway;
    private final Study study;
    private final List<ReportPart> parts;
    private final Set<Long> scenarios;

    /** Unless {@code whole}, the report has only its charts. */
    ReportFetcher(GatewayClient gateway, Study study, boolean whole) {
        this.gateway = gateway;
        this.study = study;
        // Even if it is not needed: making the charts refuses a plot that cannot be drawn.
        SortedSet<Long> shown =
                ReportScenarios.choose(study, Outline.plots(study).stream().map(plot -> new Chart(study, plot)));
        scenarios = whole ? shown : Set.of();
        parts = whole ? ReportPart.all(study, shown) : List.of();
    }

    Report fetch(String id) throws IOException {
        List<String> charts = new ArrayList<>();
        for (Plot plot : Outline.plots(study)) {
            charts.add(gateway.chart(id, plot));
        }
        Map<String, String> fetched = new LinkedHashMap<>();
        for (ReportPart part : parts) {
            fetched.put(part.key(), part.fetch(gateway, id));
        }
        return new Report(study, charts, fetchDetails(id), fetched);
    }

    private SortedMap<Long, String> fetchDetails(String id) throws IOException {
        ExecutorService threads = Executors.newFixedThreadPool(PARALLEL_REQUESTS);
        try {
            Map<Long, Future<String>> requests = new LinkedHashMap<>();
            for (long scenario : scenarios) {
                requests.put(scenario, threads.submit(() -> gateway.scenario(id, scenario + 1)));
            }
            SortedMap<Long, String> details = new TreeMap<>();
            for (Map.Entry<Long, Future<String>> request : requests.entrySet()) {
                details.put(request.getKey(), await(request.getValue()));
            }
            return details;
        } finally {
            threads.shutdownNow();
        }
    }

    private static String await(Future<String> request) throws IOException {
        try {
            return request.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw CommandException.failed("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IOException(e.getCause());
        }
    }
}
