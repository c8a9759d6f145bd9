package org.trophic.cli;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.trophic.engine.chart.Chart;
import org.trophic.engine.chart.ScenarioDetail;
import org.trophic.engine.study.Study;

/** Chooses the scenarios that a report shows in detail: as many of its charts' as keep the file small. */
final class ReportScenarios {
    private static final long MAX_NUMBERS = 250_000;
    private static final int MAX_SCENARIOS = 500;

    private ReportScenarios() {}

    /** Their numbers from 0, evenly spread. The charts may be empty of results. */
    static NavigableSet<Long> choose(Study study, Stream<Chart> charts) {
        long[] shown = LongStream.concat(
                        LongStream.of(0), charts.map(Chart::scenarios).flatMapToLong(Arrays::stream))
                .distinct()
                .sorted()
                .toArray();
        long count = Math.min(
                Math.min(MAX_SCENARIOS, shown.length), Math.max(1, MAX_NUMBERS / ScenarioDetail.numbers(study)));
        NavigableSet<Long> chosen = new TreeSet<>();
        for (long i = 0; i < count; i++) {
            chosen.add(shown[(int) ((2 * i + 1) * shown.length / (2 * count))]);
        }
        return chosen;
    }
}
