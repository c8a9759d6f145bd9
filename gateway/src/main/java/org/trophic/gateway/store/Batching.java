package org.trophic.gateway.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.trophic.engine.batch.ScenarioRange;

/** How a sweep of {@code total} scenarios is cut into batches. Only the last may be short. */
public record Batching(long total, int batchSize) {
    public int batchCount() {
        return Math.toIntExact((total + batchSize - 1) / batchSize);
    }

    /** The batch that holds a scenario. Both count from 0. */
    public int batchOf(long scenario) {
        return Math.toIntExact(scenario / batchSize);
    }

    public ScenarioRange range(int batch) {
        long first = (long) batch * batchSize;
        return new ScenarioRange(first, (int) Math.min(batchSize, total - first));
    }

    static Batching read(ResultSet row) throws SQLException {
        return new Batching(row.getLong("total"), row.getInt("batch_size"));
    }
}
