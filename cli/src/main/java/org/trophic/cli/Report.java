package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.trophic.dashboard.ReportPage;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Status;
import org.trophic.engine.chart.Chart;
import org.trophic.engine.chart.Outline;
import org.trophic.engine.chart.ScenarioDetail;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;

/** Gathers what the HTML report shows: the study's charts, and as many of their scenarios as keep the file small. */
final class Report {
    private static final long MAX_NUMBERS = 250_000;
    private static final int MAX_SCENARIOS = 500;
    private static final String MARK = "id=\"report-data\"";
    private static final int MARK_WITHIN_BYTES = 1 << 18;

    private final Study study;
    private final List<Chart> charts;
    /** From 0. */
    private final NavigableSet<Long> opened = new TreeSet<>();

    private final Map<Long, String> details = new TreeMap<>();
    private final List<String> fetchedCharts = new ArrayList<>();

    Report(Study study) {
        this.study = study;
        charts = Outline.plots(study).stream()
                .map(plot -> new Chart(study, plot))
                .toList();
        long[] shown = LongStream.concat(
                        LongStream.of(0), charts.stream().map(Chart::scenarios).flatMapToLong(Arrays::stream))
                .distinct()
                .sorted()
                .toArray();
        long count = Math.min(
                Math.min(MAX_SCENARIOS, shown.length), Math.max(1, MAX_NUMBERS / ScenarioDetail.numbers(study)));
        for (long i = 0; i < count; i++) {
            opened.add(shown[(int) ((2 * i + 1) * shown.length / (2 * count))]);
        }
    }

    /** Beside the results. It replaces an earlier report, but steps aside for any other file. */
    static Path fileFor(Path results) {
        String stem = String.valueOf(results.getFileName()).replaceFirst("\\.[^.]*$", "");
        Path file = results.resolveSibling(stem + ".html");
        for (int number = 1; Files.exists(file) && !isReport(file); number++) {
            file = results.resolveSibling(stem + "-report" + (number == 1 ? "" : "-" + number) + ".html");
        }
        return file;
    }

    private static boolean isReport(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MARK_WITHIN_BYTES), UTF_8).contains(MARK);
        } catch (IOException e) {
            return false;
        }
    }

    void add(ResultBatch results) {
        charts.forEach(chart -> chart.add(results));
        long first = results.range().first();
        for (long scenario : opened.subSet(first, first + results.range().count())) {
            details.put(scenario, ScenarioDetail.json(study, results, scenario));
        }
    }

    /** Takes the same from a finished sweep on a server. */
    void fetch(GatewayClient gateway, String id) throws IOException {
        for (Plot plot : Outline.plots(study)) {
            fetchedCharts.add(gateway.chart(id, plot));
        }
        for (long scenario : opened) {
            details.put(scenario, gateway.scenario(id, scenario + 1));
        }
    }

    void write(Outcome outcome, OutputStream out) throws IOException {
        List<String> drawn =
                fetchedCharts.isEmpty() ? charts.stream().map(Chart::json).toList() : fetchedCharts;
        String data = "{\"outline\":%s,\"charts\":[%s],\"details\":{%s},\"statuses\":{%s},\"study\":\"%s\"}"
                .formatted(
                        Outline.json(study),
                        String.join(",", drawn),
                        details.entrySet().stream()
                                .map(detail -> "\"" + (detail.getKey() + 1) + "\":" + detail.getValue())
                                .collect(Collectors.joining(",")),
                        Arrays.stream(Status.values())
                                .map(status -> "\"" + status.label() + "\":"
                                        + outcome.statuses().getOrDefault(status, 0L))
                                .collect(Collectors.joining(",")),
                        new String(JsonStringEncoder.getInstance()
                                .quoteAsString(study.source().text())));
        ReportPage.write(study.name(), data, out);
    }
}
