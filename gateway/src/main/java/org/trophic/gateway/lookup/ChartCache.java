package org.trophic.gateway.lookup;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.trophic.engine.chart.Chart;
import org.trophic.engine.chart.Window;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;
import org.trophic.events.Lru;
import org.trophic.events.StudyCache;
import org.trophic.gateway.store.ResultStore;
import org.trophic.gateway.store.Sweep;

/** Keeps the charts that were drawn lately, so that a redraw reads only the batches that have arrived since. */
@Singleton
public final class ChartCache {
    private static final long CACHE_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 4, 256 << 20);
    private static final long BYTES_PER_CHART = 2 << 20;
    private static final long BYTES_PER_CELL = 110;
    private static final Duration READING_TIME = Duration.ofMillis(700);
    private static final int ARRIVALS_PER_QUERY = 2048;

    private final ResultStore results;
    /** A chart that was not admitted would start over at each request, and might never catch up. */
    private final Lru<Key, LiveChart> charts = new Lru<>(CACHE_BYTES, chart -> chart.weight);

    /** If {@code behind}, time ran out before all the stored results were read. */
    public record Drawing(String json, boolean behind) {}

    private record Key(UUID sweep, Plot plot, List<Window> windows) {}

    ChartCache(ResultStore results) {
        this.results = results;
    }

    public Drawing draw(Sweep sweep, Study study, Plot plot, List<Window> windows) {
        long deadline = System.nanoTime() + READING_TIME.toNanos();
        return charts.get(
                        new Key(sweep.id(), plot, windows), () -> new LiveChart(study, new Chart(study, plot, windows)))
                .draw(sweep, deadline);
    }

    private final class LiveChart {
        final long weight;
        private final Chart chart;
        private int lastArrival;

        LiveChart(Study study, Chart chart) {
            this.chart = chart;
            weight = Math.max(BYTES_PER_CHART, BYTES_PER_CELL * chart.cellCount()) + StudyCache.weight(study);
        }

        synchronized Drawing draw(Sweep sweep, long deadline) {
            boolean inTime = true;
            while (inTime && isBehind(sweep)) {
                inTime = readMore(sweep, deadline);
            }
            return new Drawing(chart.json(), isBehind(sweep));
        }

        private boolean isBehind(Sweep sweep) {
            return lastArrival < sweep.storedBatches() && !chart.isComplete();
        }

        /** Reads at least one batch, so that every request makes progress, and tells whether time is left. */
        private boolean readMore(Sweep sweep, long deadline) {
            List<ResultStore.Arrival> arrivals = results.arrivalsAfter(sweep.id(), lastArrival, ARRIVALS_PER_QUERY);
            if (arrivals.isEmpty()) {
                throw SweepFinder.deleted(sweep);
            }
            for (ResultStore.Arrival arrival : arrivals) {
                if (chart.needs(sweep.batching().range(arrival.batch()))) {
                    chart.add(results.batch(sweep.id(), arrival.batch()).orElseThrow(() -> SweepFinder.deleted(sweep)));
                }
                lastArrival = arrival.number();
                if (System.nanoTime() - deadline > 0) {
                    return false;
                }
            }
            return true;
        }
    }
}
