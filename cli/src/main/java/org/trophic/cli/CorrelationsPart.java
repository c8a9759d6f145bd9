package org.trophic.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.chart.Chart;
import org.trophic.engine.chart.Outline;
import org.trophic.engine.chart.PatchCorrelations;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.text.JsonText;

/** What a click on a patch shows: for the scenarios on the report's maps, then for those that it holds in full. */
final class CorrelationsPart implements ReportPart {
    private static final long MAX_NUMBERS = 200_000;
    private static final int MAX_SCENARIOS = 50;

    /** Each is solved again, at a cost that grows as the cube of its populations. Together they may cost as much as one of these. */
    private static final double MAX_POPULATIONS = 640;

    private final Study study;
    private final NavigableSet<Long> scenarios = new TreeSet<>();
    private final SortedMap<Long, String> found = new TreeMap<>();

    CorrelationsPart(Study study, SortedSet<Long> held) {
        this.study = study;
        if (study.shape().patches() > 2) {
            choose(held);
        }
    }

    private void choose(SortedSet<Long> held) {
        LongStream mapped = Outline.plots(study).stream()
                .filter(plot -> plot.x().equals("patch"))
                .flatMapToLong(plot -> Arrays.stream(new Chart(study, plot).scenarios()));
        long most = Math.max(1, (long) Math.pow(MAX_POPULATIONS / study.largestPopulationCount(), 3));
        long numbers = 0;
        for (long scenario : LongStream.concat(mapped, held.stream().mapToLong(Long::longValue))
                .distinct()
                .limit(Math.min(most, MAX_SCENARIOS))
                .toArray()) {
            numbers += PatchCorrelations.numbers(study.setup(scenario));
            if (numbers <= MAX_NUMBERS) {
                scenarios.add(scenario);
            }
        }
    }

    @Override
    public String key() {
        return "correlations";
    }

    @Override
    public void add(ResultBatch results) {
        long first = results.range().first();
        for (long scenario : scenarios.subSet(first, first + results.range().count())) {
            found.put(scenario, PatchCorrelations.json(study, results, scenario));
        }
    }

    @Override
    public String json() {
        return JsonText.of(json -> Report.writeByScenario(found, json));
    }

    @Override
    public String fetch(GatewayClient gateway, String id) throws IOException {
        for (long scenario : scenarios) {
            try {
                found.put(
                        scenario,
                        gateway.read(id, "scenarios/" + (scenario + 1) + "/correlations")
                                .toString());
            } catch (CommandException e) {
                // An older gateway has no such route, and the rest of the report is still worth having.
                found.put(scenario, PatchCorrelations.problem(String.valueOf(e.getMessage())));
                break;
            }
        }
        return json();
    }
}
