package org.trophic.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.chart.Chart;
import org.trophic.engine.chart.Outline;
import org.trophic.engine.chart.ScenarioDetail;
import org.trophic.engine.study.Study;

/** Builds a report from the batches of a local run. */
final class ReportCollector {
    private final Study study;
    private final List<Chart> charts;
    private final List<ReportPart> parts;
    private final NavigableSet<Long> scenarios;
    private final SortedMap<Long, String> details = new TreeMap<>();

    /** Unless {@code whole}, the report has only its charts. */
    ReportCollector(Study study, boolean whole) {
        this.study = study;
        charts = Outline.plots(study).stream()
                .map(plot -> new Chart(study, plot))
                .toList();
        scenarios = whole ? ReportScenarios.choose(study, charts.stream()) : new TreeSet<>();
        parts = whole ? ReportPart.all(study, scenarios) : List.of();
    }

    void add(ResultBatch results) {
        charts.forEach(chart -> chart.add(results));
        parts.forEach(part -> part.add(results));
        long first = results.range().first();
        for (long scenario : scenarios.subSet(first, first + results.range().count())) {
            details.put(scenario, ScenarioDetail.json(study, results, scenario));
        }
    }

    Report report() {
        Map<String, String> gathered = new LinkedHashMap<>();
        parts.forEach(part -> gathered.put(part.key(), part.json()));
        return new Report(study, charts.stream().map(Chart::json).toList(), details, gathered);
    }
}
