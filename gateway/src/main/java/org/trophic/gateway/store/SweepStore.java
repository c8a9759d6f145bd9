package org.trophic.gateway.store;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;
import org.trophic.events.EventSize;

/** Sweeps and the studies that they came from. */
@Singleton
public final class SweepStore {
    private static final String VISIBLE = " FROM sweep WHERE state <> 'deleted' AND ";
    private static final String SELECT = "SELECT " + Sweep.COLUMNS + VISIBLE;
    /** Not LIKE, for which % and _ would be wildcards. */
    private static final String MATCHES = "(strpos(lower(name), lower(?)) > 0 OR strpos(lower(owner), lower(?)) > 0)";

    private final Database database;
    private final int largestBatch;

    SweepStore(Database database, @ConfigProperty(name = "trophic.batch.scenarios") int largestBatch) {
        if (largestBatch < 1) {
            throw new IllegalArgumentException("TROPHIC_BATCH_SCENARIOS must be positive");
        }
        this.database = database;
        this.largestBatch = largestBatch;
    }

    /** Stores a running sweep. If the owner has used the key before, returns that sweep instead, whatever its study. */
    public Sweep create(String owner, @Nullable String idempotencyKey, Study study) {
        return create(owner, idempotencyKey, study, Quota.NONE);
    }

    /** Throws {@link Quota.Exceeded} if a new sweep would take the owner beyond the quota. */
    public Sweep create(String owner, @Nullable String idempotencyKey, Study study, Quota quota) {
        String fingerprint = study.source().fingerprint();
        byte[] resolution = study.resolution();
        // The database compresses a large table before it answers: allow a second for each MiB.
        return database.transact(Duration.ofSeconds(EventSize.of(study.source()) >> 20), tx -> {
            Optional<Sweep> created = tx.first(
                    """
                    INSERT INTO sweep (id, owner, idempotency_key, name, origin, fingerprint, total, batch_size, batch_bytes)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
                    ON CONFLICT (owner, idempotency_key) DO NOTHING
                    RETURNING\s""" + Sweep.COLUMNS,
                    Sweep::read,
                    UUID.randomUUID(),
                    owner,
                    idempotencyKey,
                    study.name(),
                    study.origin(),
                    fingerprint,
                    study.scenarioCount(),
                    Math.min(largestBatch, study.batchSize()),
                    EventSize.ofBatch(study));
            if (created.isEmpty()) {
                return tx.first(SELECT + "owner = ? AND idempotency_key = ?", Sweep::read, owner, idempotencyKey)
                        .orElseThrow();
            }
            long sourceBytes = EventSize.of(study.source())
                    + PageStore.insert(tx, created.get().id(), study);
            tx.update(
                    "UPDATE sweep SET source_bytes = ?, expected_bytes = ? WHERE id = ?",
                    sourceBytes,
                    study.resultBytes(),
                    created.get().id());
            quota.enforce(tx, owner);
            insertStudy(tx, created.get().id(), study, resolution);
            return created.get();
        });
    }

    private static void insertStudy(Transaction tx, UUID sweep, Study study, byte[] resolution) throws SQLException {
        StudySource source = study.source();
        tx.update(
                "INSERT INTO study (sweep, file_name, content, resolution, scenarios_per_page) VALUES (?, ?, ?, ?, ?)",
                sweep,
                source.fileName(),
                source.content(),
                resolution,
                study.scenariosPerPage());
        for (Map.Entry<String, byte[]> file : source.files().entrySet()) {
            tx.update(
                    "INSERT INTO data_file (sweep, name, content) VALUES (?, ?, ?)",
                    sweep,
                    file.getKey(),
                    file.getValue());
        }
    }

    public Optional<Sweep> find(UUID id) {
        return database.transact(tx -> tx.first(SELECT + "id = ?", Sweep::read, id));
    }

    /** The sweeps whose name or owner contains the text, in any letter case, newest first. */
    public List<Sweep> list(String text, int limit, int offset) {
        return database.transact(tx -> tx.list(
                SELECT + MATCHES + " ORDER BY created_at DESC, id LIMIT ? OFFSET ?",
                Sweep::read,
                text,
                text,
                limit,
                offset));
    }

    public long count(String text) {
        return database.transact(
                tx -> tx.first("SELECT count(*)" + VISIBLE + MATCHES, row -> row.getLong(1), text, text)
                        .orElseThrow());
    }

    /** The study of a sweep, byte for byte as it was submitted. */
    public Optional<StudySource> source(UUID id) {
        return study(id, true).map(StoredStudy::source);
    }

    @ApiStatus.Internal
    public Optional<StoredStudy> study(UUID id) {
        return study(id, false);
    }

    private Optional<StoredStudy> study(UUID id, boolean alwaysWithFiles) {
        return database.transact(tx -> {
            Map<String, byte[]> files = new LinkedHashMap<>();
            tx.list(
                            "SELECT name, f.content FROM data_file f JOIN study USING (sweep) WHERE sweep = ? AND (? OR length(resolution) = 0) ORDER BY name",
                            row -> Map.entry(row.getString("name"), row.getBytes("content")),
                            id,
                            alwaysWithFiles)
                    .forEach(file -> files.put(file.getKey(), file.getValue()));
            return tx.first(
                    "SELECT file_name, content, resolution, scenarios_per_page FROM study WHERE sweep = ?",
                    row -> new StoredStudy(
                            new StudySource(row.getString("file_name"), row.getBytes("content"), files),
                            row.getBytes("resolution"),
                            row.getLong("scenarios_per_page")),
                    id);
        });
    }
}
