package org.trophic.gateway.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.batch.DataFrame;
import org.trophic.engine.batch.DataFrames;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.design.TableRows;
import org.trophic.events.Ticket;

/** The rows of the sweeps' tables, in pages. */
@Singleton
@ApiStatus.Internal
public final class PageStore {
    private static final long CACHED_BYTES = 32 << 20;

    private record Place(UUID sweep, int page) {}

    private final Database database;
    private final Cache<Place, DataFrame> recent = Caffeine.newBuilder()
            .maximumWeight(CACHED_BYTES)
            .weigher((Place place, DataFrame page) -> (int) page.bytes())
            .executor(Runnable::run)
            .build();

    PageStore(Database database) {
        this.database = database;
    }

    /** Returns the bytes that it stored. */
    static long insert(Transaction tx, UUID sweep, Study study) throws SQLException {
        long bytes = 0;
        if (study.design().sample() instanceof TableRows table) {
            for (int page = 0; page < table.pageCount(); page++) {
                byte[] content = DataFrames.encode(table.page(page));
                tx.update("INSERT INTO design_page (sweep, page, content) VALUES (?, ?, ?)", sweep, page, content);
                bytes += content.length;
            }
        }
        return bytes;
    }

    /** The pages that hold a batch's rows, one after the other; empty if the study has no table, or is gone. */
    public byte[] forBatch(Ticket ticket, StoredStudy study) {
        long perPage = study.scenariosPerPage();
        ScenarioRange range = ticket.range();
        return perPage == 0
                ? new byte[0]
                : between(ticket.sweep(), range.first() / perPage, (range.first() + range.count() - 1) / perPage);
    }

    /** Empty if the sweep is gone. */
    public Optional<DataFrame> page(UUID sweep, int page) {
        Place place = new Place(sweep, page);
        return Optional.ofNullable(recent.getIfPresent(place)).or(() -> {
            Optional<DataFrame> stored =
                    DataFrames.decode(between(sweep, page, page)).stream().findFirst();
            stored.ifPresent(frame -> recent.put(place, frame));
            return stored;
        });
    }

    private byte[] between(UUID sweep, long first, long last) {
        ByteArrayOutputStream pages = new ByteArrayOutputStream();
        database.transact(tx -> tx.list(
                        "SELECT content FROM design_page WHERE sweep = ? AND page BETWEEN ? AND ? ORDER BY page",
                        row -> row.getBytes(1),
                        sweep,
                        first,
                        last))
                .forEach(pages::writeBytes);
        return pages.toByteArray();
    }
}
