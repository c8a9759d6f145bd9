package org.trophic.gateway.store;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Status;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;
import org.trophic.events.EventFormatException;
import org.trophic.events.Ticket;

/** The delivery guarantees that rest on SQL, against a real PostgreSQL. */
class StoreTest {
    private static final Study STUDY = Study.read(StudySource.of("study.yaml", """
            name: chain
            model: {kind: food-chain, levels: 2, ea: 2, ma: 1}
            landscape: {patches: 2}
            dispersal: {rate: $d}
            noise: [{species: 1, patch: 1}]
            sweep:
              d: {from: 1, to: 2, points: 20001}
            outputs: [synchrony]
            """));

    private static EmbeddedPostgres postgres;

    private final Database database = new Database(postgres.getPostgresDatabase());
    private final SweepStore sweeps = new SweepStore(database);
    private final FlightStore flights = new FlightStore(database);
    private final ResultStore results = new ResultStore(database);
    private UUID id;

    @BeforeAll
    static void startDatabase() throws IOException {
        postgres = EmbeddedPostgres.builder()
                .setPGStartupWait(Duration.ofMinutes(1))
                .start();
        Flyway.configure().dataSource(postgres.getPostgresDatabase()).load().migrate();
    }

    @AfterAll
    static void stopDatabase() throws IOException {
        postgres.close();
    }

    @BeforeEach
    void submit() {
        database.transact(tx -> tx.update("DELETE FROM sweep"));
        id = sweeps.create("ann", "key", STUDY).id();
    }

    @Test
    void anIdempotencyKeyBelongsToItsOwner() {
        assertThat(sweeps.create("ann", "key", STUDY).id()).isEqualTo(id);
        assertThat(sweeps.create("bob", "key", STUDY).id()).isNotEqualTo(id);
        assertThat(sweeps.create("ann", null, STUDY).id())
                .isNotEqualTo(sweeps.create("ann", null, STUDY).id());
        assertThat(sweeps.source(id).orElseThrow().fingerprint())
                .isEqualTo(STUDY.source().fingerprint());
    }

    @Test
    void resultsCountOnceInWhateverOrderAndHoweverOftenTheyArrive() {
        List<Ticket> tickets = claim(sweep().batching().batchCount());
        for (Ticket ticket : tickets.subList(1, tickets.size())) {
            assertThat(store(ticket)).isTrue();
            assertThat(store(ticket)).isFalse();
        }
        assertThat(sweep().state()).isEqualTo(SweepState.RUNNING);

        store(tickets.get(0));

        assertThat(sweep().state()).isEqualTo(SweepState.DONE);
        assertThat(sweep().statuses()).isEqualTo(new Sweep.Statuses(20_001, 0, 0, 0));
    }

    @Test
    void gatewaysThatClaimTogetherShareOneWindow() {
        List<Ticket> tickets = IntStream.range(0, 8)
                .mapToObj(gateway -> CompletableFuture.supplyAsync(
                        () -> flights.claimNew(
                                backlogs -> nCopies(3 - backlogs.get(0).inFlight(), id)),
                        task -> new Thread(task).start()))
                .toList()
                .stream()
                .flatMap(claim -> claim.join().stream())
                .toList();

        assertThat(tickets).extracting(Ticket::batch).containsExactlyInAnyOrder(0, 1, 2);
    }

    @Test
    void refusesResultsOfOtherScenarios() {
        List<Ticket> tickets = claim(2);

        assertThatThrownBy(() -> store(new Ticket(id, 0, 1, tickets.get(1).range())))
                .isInstanceOf(EventFormatException.class);
        assertThat(sweep().statuses().sum()).isZero();
    }

    @Test
    void aBatchIsGivenUpAtItsThirdFailureAndARepeatedReportCountsOnce() {
        Ticket ticket = claim(1).get(0);
        for (int failure = 1; failure < ResultStore.MOST_FAILURES; failure++) {
            assertThat(results.recordFailure(ticket, "no")).isEmpty();
            Ticket retry = flights.claimRetries().get(0);
            assertThat(results.recordFailure(ticket, "no")).isEmpty();
            assertThat(flights.claimRetries()).isEmpty();
            ticket = retry;
        }

        assertThat(results.recordFailure(ticket, "no")).isPresent();

        ResultBatch stored =
                ResultBatch.decode(results.firstFrom(id, 0).orElseThrow().content());
        assertThat(stored.count(Status.FAILED)).isEqualTo(ticket.range().count());
        assertThat(stored.outcomes().message(0)).isEqualTo("gave up after 3 tries: no");
        assertThat(flights.claimRetries()).isEmpty();
    }

    @Test
    void aLostBatchIsSentAgainUntilItsAttemptsRunOut() {
        Ticket first = claim(1).get(0);
        assertThat(flights.nowIfAnyOverdue(Duration.ofHours(1))).isEmpty();
        for (int attempt = 2; attempt <= ResultStore.MOST_ATTEMPTS; attempt++) {
            assertThat(results.recordLoss(overdue())).isEmpty();
            assertThat(flights.claimRetries()).containsExactly(new Ticket(id, 0, attempt, first.range()));
        }

        assertThat(results.recordLoss(overdue())).isPresent();

        assertThat(sweep().statuses().failed()).isEqualTo(first.range().count());
        assertThat(sweep().message()).contains("gave up after 10 tries: the batch went missing");
        assertThat(flights.nowIfAnyOverdue(Duration.ZERO)).isEmpty();
    }

    @Test
    void aResultThatWasThoughtLostIsStillWelcome() {
        Ticket first = claim(1).get(0);
        results.recordLoss(overdue());
        Ticket second = flights.claimRetries().get(0);

        assertThat(store(first)).isTrue();
        assertThat(store(second)).isFalse();
    }

    private Ticket overdue() {
        OffsetDateTime now = flights.nowIfAnyOverdue(Duration.ZERO).orElseThrow();
        return flights.overdueAt(now, Duration.ZERO).get(0);
    }

    private Sweep sweep() {
        return sweeps.find(id).orElseThrow();
    }

    private List<Ticket> claim(int batches) {
        return flights.claimNew(backlogs -> nCopies(batches, id));
    }

    private boolean store(Ticket ticket) {
        ResultBatch batch =
                new ResultBatch(ticket.range(), new Outcomes(ticket.range().count()), List.of());
        return results.store(ticket, batch, batch.encode());
    }
}
