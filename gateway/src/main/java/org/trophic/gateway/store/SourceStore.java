package org.trophic.gateway.store;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.study.StudySource;

/** Reads the files of a sweep's study without ever holding a whole data file, which can be large. */
@Singleton
@ApiStatus.Internal
public final class SourceStore {
    /** A data file, with its size in bytes. */
    public record StoredFile(String name, int size) {}

    /** A data file that two sweeps have under one name, with different contents. */
    public record ChangedFile(String name, int size, int otherSize) {}

    private final Database database;

    SourceStore(Database database) {
        this.database = database;
    }

    /** Empty if the sweep is gone. */
    public Optional<StudySource> withoutFiles(UUID sweep) {
        return database.transact(tx -> tx.first(
                "SELECT file_name, content FROM study WHERE sweep = ?",
                row -> new StudySource(row.getString(1), row.getBytes(2), Map.of()),
                sweep));
    }

    public List<StoredFile> files(UUID sweep) {
        return database.transact(tx -> tx.list(
                "SELECT name, length(content) FROM data_file WHERE sweep = ? ORDER BY name",
                row -> new StoredFile(row.getString(1), row.getInt(2)),
                sweep));
    }

    public List<ChangedFile> changedFiles(UUID sweep, UUID other) {
        return database.transact(tx ->
                tx.list("""
                SELECT name, length(mine.content), length(other.content)
                FROM data_file mine JOIN data_file other USING (name)
                WHERE mine.sweep = ? AND other.sweep = ? AND mine.content <> other.content
                ORDER BY name
                """, row -> new ChangedFile(row.getString(1), row.getInt(2), row.getInt(3)), sweep, other));
    }

    /** Up to {@code length} bytes of a data file; empty if the sweep is gone. */
    public Optional<byte[]> part(UUID sweep, String name, int offset, int length) {
        return database.transact(tx -> tx.first(
                "SELECT substring(content FROM ? FOR ?) FROM data_file WHERE sweep = ? AND name = ?",
                row -> row.getBytes(1),
                offset + 1,
                length,
                sweep,
                name));
    }
}
