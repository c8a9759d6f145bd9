package org.trophic.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.events.Ticket;

/** A death is a copy of the journal's folder, taken while a batch runs. */
@Timeout(10)
class CrashJournalTest {
    private static final UUID SWEEP = new UUID(0, 1);
    private static final Ticket OTHER_SWEEP = new Ticket(new UUID(0, 2), 0, 1, new ScenarioRange(0, 1));

    @TempDir
    Path root;

    private Path folder;
    private CrashJournal journal;

    @BeforeEach
    void open() {
        folder = root.resolve("first");
        journal = new CrashJournal(folder);
    }

    @Test
    void refusesABatchAtItsThirdDeathAndNoOther() {
        dieIn(0, 2);
        assertThat(journal.refuses(batch(0))).isFalse();
        dieIn(0, 1);

        assertThat(journal.refuses(batch(0))).isTrue();
        assertThat(journal.refuses(batch(1))).isFalse();
    }

    @Test
    void refusesASweepAtItsSecondKiller() {
        dieIn(0, 3);
        dieIn(1, 1);

        assertThat(journal.refuses(batch(2))).isTrue();
        assertThat(journal.refuses(OTHER_SWEEP)).isFalse();
    }

    @Test
    void clearsABatchThatFinishesHoweverOftenItsSweepIsHit() {
        for (int number = 0; number < 5; number++) {
            dieIn(number, 2);
            assertThat(journal.refuses(batch(number))).isFalse();
            journal.watch(batch(number), () -> {});
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void blamesNobodyForADeathAfterSigterm() {
        journal.watch(batch(0), () -> {
            journal.close();
            assertThat(folder).isEmptyDirectory();
        });
    }

    @Test
    void aSuspectRunsAlone() throws Exception {
        dieIn(0, 1);
        var ran = new AtomicBoolean();
        var other = new Thread(() -> journal.watch(OTHER_SWEEP, () -> ran.set(true)));

        journal.watch(batch(0), () -> {
            other.start();
            while (other.isAlive() && other.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
            assertThat(ran).isFalse();
        });
        other.join();
        assertThat(ran).isTrue();
    }

    private void dieIn(int number, int times) {
        for (int death = 0; death < times; death++) {
            Path copy = root.resolve(UUID.randomUUID().toString());
            journal.watch(batch(number), () -> copyTo(copy));
            folder = copy;
            journal = new CrashJournal(folder);
        }
    }

    private void copyTo(Path copy) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(folder.relativize(file)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Ticket batch(int number) {
        return new Ticket(SWEEP, number, 1, new ScenarioRange(number, 1));
    }
}
