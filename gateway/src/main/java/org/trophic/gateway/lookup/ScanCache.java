package org.trophic.gateway.lookup;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.explore.Cells;
import org.trophic.engine.explore.Column;
import org.trophic.engine.explore.Excerpt;
import org.trophic.engine.explore.Overview;
import org.trophic.engine.explore.Ranking;
import org.trophic.engine.explore.Scan;
import org.trophic.engine.explore.Slice;
import org.trophic.engine.numeric.Hashes;
import org.trophic.engine.study.Study;
import org.trophic.events.Lru;
import org.trophic.gateway.store.ResultStore;
import org.trophic.gateway.store.Sweep;

/**
 * Keeps the scans that were asked for lately, so that each request goes on where the last one stopped. A sweep of any size is
 * thus read in bounded steps and bounded memory; the cache of columns only makes the next scan faster.
 */
@Singleton
@ApiStatus.Internal
public final class ScanCache {
    private static final long BYTES_PER_SCAN = 3 << 20;
    private static final long BYTES_PER_KIND = Math.min(Runtime.getRuntime().maxMemory() / 16, 128 << 20);
    /** Leaves room for a sort beside an overview. */
    private static final long MOST_KEPT_BY_A_SCAN = ColumnCache.BYTES / 8 * 7;

    private static final Duration SCANNING_TIME = Duration.ofMillis(600);
    private static final Duration PAGING_TIME = Duration.ofMillis(300);
    private static final int ARRIVALS_PER_QUERY = 2048;

    /** If {@code behind}, time ran out before all the stored results were read. */
    public record Answer(String json, boolean behind) {}

    private record Key(UUID sweep, Object query) {}

    private final ResultStore results;
    private final ColumnCache columns = new ColumnCache();
    private final Lru<Key, LiveScan<Ranking>> rankings = new Lru<>(BYTES_PER_KIND, scan -> BYTES_PER_SCAN);
    private final Lru<Key, LiveScan<Overview>> overviews = new Lru<>(BYTES_PER_KIND, scan -> BYTES_PER_SCAN);
    private final Lru<UUID, LiveScan<Excerpt>> excerpts = new Lru<>(BYTES_PER_KIND / 4, scan -> BYTES_PER_SCAN);

    ScanCache(ResultStore results) {
        this.results = results;
    }

    public Answer table(Sweep sweep, Study study, Ranking.Query query, int offset, int limit) {
        LiveScan<Ranking> live =
                rankings.get(new Key(sweep.id(), query), () -> new LiveScan<>(sweep, new Ranking(study, query)));
        return live.answer(sweep, study, () -> {
            Ranking.Page page = live.scan.page(
                    offset,
                    limit,
                    scenario -> live.slice(sweep, study, sweep.batching().batchOf(scenario)),
                    within(PAGING_TIME));
            return new Answer(page.json(), !page.whole());
        });
    }

    public Answer overview(Sweep sweep, Study study, Overview.Query query) {
        LiveScan<Overview> live =
                overviews.get(new Key(sweep.id(), query), () -> new LiveScan<>(sweep, new Overview(study, query)));
        return live.answer(sweep, study, () -> new Answer(live.scan.json(), false));
    }

    public Answer excerpt(Sweep sweep, Study study) {
        LiveScan<Excerpt> live = excerpts.get(sweep.id(), () -> new LiveScan<>(sweep, new Excerpt(study)));
        return live.answer(sweep, study, () -> new Answer(live.scan.json(), false));
    }

    private static BooleanSupplier within(Duration time) {
        long deadline = System.nanoTime() + time.toNanos();
        return () -> System.nanoTime() - deadline < 0;
    }

    private final class LiveScan<S extends Scan> {
        final S scan;
        private final Set<String> blocks;

        /** A finished sweep is read in a fixed random order, so that an early answer is not one corner of it. */
        private final boolean shuffled;

        private final Queue<Integer> arrived = new ArrayDeque<>();
        private int batchesRead;
        private long bytesScanned;

        LiveScan(Sweep sweep, S scan) {
            this.scan = scan;
            blocks = scan.blocks();
            shuffled = sweep.storedBatches() == sweep.batching().batchCount();
        }

        /** Reads at least one batch, so that every request makes progress. */
        Answer answer(Sweep sweep, Study study, Supplier<Answer> writer) {
            BooleanSupplier inTime = within(SCANNING_TIME);
            synchronized (this) {
                for (boolean goOn = true; goOn && batchesRead < sweep.storedBatches(); goOn = inTime.getAsBoolean()) {
                    scan.add(slice(sweep, study, nextBatch(sweep)));
                    arrived.poll(); // only now, since the database may have failed
                    batchesRead++;
                }
                Answer answer = writer.get();
                return new Answer(answer.json(), answer.behind() || batchesRead < sweep.storedBatches());
            }
        }

        private int nextBatch(Sweep sweep) {
            if (shuffled) {
                return Hashes.shuffled(batchesRead, sweep.batching().batchCount(), 0);
            }
            if (arrived.isEmpty()) {
                results.arrivalsAfter(sweep.id(), batchesRead, ARRIVALS_PER_QUERY)
                        .forEach(arrival -> arrived.add(arrival.batch()));
            }
            if (arrived.isEmpty()) {
                throw SweepFinder.deleted(sweep);
            }
            return arrived.element();
        }

        Slice slice(Sweep sweep, Study study, int batch) {
            Map<Column, Cells> atHand = new HashMap<>();
            return new Slice(
                    study,
                    sweep.batching().range(batch),
                    () -> ResultBatch.decode(
                            results.batch(sweep.id(), batch).orElseThrow(() -> SweepFinder.deleted(sweep)),
                            blocks::contains),
                    (column, read) -> atHand.computeIfAbsent(
                            column, wanted -> recall(new ColumnCache.Key(sweep.id(), batch, column), read)));
        }

        /** A scan that is larger than the cache keeps only its start. Its end would push that out before it is used again. */
        private Cells recall(ColumnCache.Key key, Supplier<Cells> read) {
            Cells known = columns.find(key);
            Cells cells = known != null ? known : read.get();
            bytesScanned += ColumnCache.weight(cells);
            if (known == null && bytesScanned <= MOST_KEPT_BY_A_SCAN) {
                columns.keep(key, cells);
            }
            return cells;
        }
    }
}
