package org.trophic.worker;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.trophic.events.Ticket;

/**
 * Finds the batches that kill the process, which Kafka would otherwise deliver for ever.
 *
 * <p>While a batch runs, an empty file {@code SWEEP.BATCH.DEATHS} says how many deaths it will have seen if the process
 * dies now. A batch that has seen one runs alone, so that no other shares the blame, and is cleared by finishing.
 */
@Singleton
final class CrashJournal {
    /** The first may be another batch's doing, and the second a coincidence. */
    static final int DEATHS_TO_CONVICT = 3;

    static final int CONVICTIONS_TO_REFUSE_SWEEP = 2;

    private static final Logger LOG = Logger.getLogger(CrashJournal.class);
    private static final Duration MEMORY = Duration.ofDays(7);
    private static final Pattern MARKER =
            Pattern.compile("(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})\\.(\\d{1,9})\\.(\\d)");

    private final Path folder;
    private final Map<Place, Integer> deaths = new ConcurrentHashMap<>();
    private final Map<UUID, Long> convictions;
    private final Set<Place> running = new HashSet<>();
    private final ReadWriteLock floor = new ReentrantReadWriteLock(true);
    private boolean closed;

    private record Place(UUID sweep, int batch) {
        static Place of(Ticket ticket) {
            return new Place(ticket.sweep(), ticket.batch());
        }
    }

    CrashJournal(@ConfigProperty(name = "trophic.worker.journal") Path folder) {
        this.folder = folder;
        try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
            for (Path file : files.toList()) {
                read(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot keep a journal in " + folder + "; set TROPHIC_WORKER_STATE to a writable folder", e);
        }
        convictions = deaths.entrySet().stream()
                .filter(batch -> batch.getValue() >= DEATHS_TO_CONVICT)
                .collect(Collectors.groupingBy(batch -> batch.getKey().sweep(), Collectors.counting()));
    }

    /** Whether the batch, or too many others of its sweep, have been found to kill the process. */
    boolean refuses(Ticket ticket) {
        return deaths.getOrDefault(Place.of(ticket), 0) >= DEATHS_TO_CONVICT
                || convictions.getOrDefault(ticket.sweep(), 0L) >= CONVICTIONS_TO_REFUSE_SWEEP;
    }

    /** Does the work on a batch, alone if it is under suspicion. */
    void watch(Ticket ticket, Runnable work) {
        Place place = Place.of(ticket);
        // In a sweep that has one killer, a single death is proof enough of the next.
        int seen = convictions.containsKey(ticket.sweep()) ? DEATHS_TO_CONVICT - 1 : deaths.getOrDefault(place, 0);
        Lock lock = seen > 0 ? floor.writeLock() : floor.readLock();
        lock.lock();
        try {
            mark(place, seen + 1);
            work.run();
        } finally {
            clear(place);
            lock.unlock();
        }
    }

    /** Blames no batch from now on: a process that has been asked to stop may be killed for taking too long. */
    synchronized void close() {
        closed = true;
        List.copyOf(running).forEach(this::clear);
    }

    private void read(Path file) throws IOException {
        Matcher marker = MARKER.matcher(file.getFileName().toString());
        if (!marker.matches()) {
            return;
        }
        if (Files.getLastModifiedTime(file).toInstant().isBefore(Instant.now().minus(MEMORY))) {
            Files.delete(file);
        } else {
            deaths.merge(
                    new Place(UUID.fromString(marker.group(1)), Integer.parseInt(marker.group(2))),
                    Integer.valueOf(marker.group(3)),
                    Math::max);
        }
    }

    /** The file need only outlive the process, not the machine, so it is not synced. */
    private synchronized void mark(Place place, int count) {
        if (closed) {
            return;
        }
        running.add(place);
        try {
            Files.createDirectories(folder); // temporary folders get swept
            Files.write(marker(place, count), new byte[0]);
        } catch (IOException e) {
            LOG.warnf("Cannot write to the crash journal: %s", e.toString());
        }
    }

    private synchronized void clear(Place place) {
        running.remove(place);
        deaths.remove(place);
        try {
            for (int count = 1; count <= DEATHS_TO_CONVICT; count++) {
                Files.deleteIfExists(marker(place, count));
            }
        } catch (IOException e) {
            LOG.warnf("Cannot clear the crash journal: %s", e.toString());
        }
    }

    private Path marker(Place place, int count) {
        return folder.resolve(place.sweep() + "." + place.batch() + "." + count);
    }
}
