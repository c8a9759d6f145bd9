package org.trophic.gateway.store;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
    private final SweepStore sweeps = new SweepStore(database, 2_000);
    private final FlightStore flights = new FlightStore(database);
    private final ResultStore results = new ResultStore(database);
    private final SweepControl control = new SweepControl(database);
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
    void theReasonForAPauseLastsUntilTheSweepIsResumed() {
        control.pauseBecause(id, "No room.");
        control.pauseBecause(id, "No room.");
        assertThat(sweep().state()).isEqualTo(SweepState.PAUSED);
        assertThat(sweep().message()).containsOnlyOnce("No room.");
        control.resume(id);
        assertThat(sweep().message()).isNull();

        database.transact(tx -> tx.update("UPDATE sweep SET message = 'Some failed'"));
        control.pauseBecause(id, "No room.");
        control.resume(id);
        assertThat(sweep().message()).isEqualTo("Some failed");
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
        for (int failure = 1; failure < ResultStore.MAX_FAILURES; failure++) {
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
        for (int attempt = 2; attempt <= ResultStore.MAX_ATTEMPTS; attempt++) {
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

    @Test
    void aPausedSweepHoldsOnlyThePlacesOfBatchesInThePipeline() {
        List<Ticket> tickets = claim(3);
        control.pause(id);
        assertThat(flights.unwanted()).isEmpty();
        assertThat(backlogs()).extracting(Backlog::inFlight, Backlog::unsent).containsExactly(tuple(3, 0));

        assertThat(store(tickets.get(0))).isTrue();
        results.recordFailure(tickets.get(1), "no");
        results.recordLoss(overdue());
        assertThat(backlogs()).extracting(Backlog::inFlight).containsExactly(0);
        assertThat(flights.claimRetries()).isEmpty();

        control.resume(id);
        assertThat(flights.claimRetries()).extracting(Ticket::batch).containsExactlyInAnyOrder(1, 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCancelledOrDeletedSweepGivesUpEachPlaceHoweverItsBatchEnds(boolean deleted) {
        List<Ticket> tickets = claim(4);
        results.recordFailure(tickets.get(0), "no");
        if (deleted) {
            control.delete(id);
        } else {
            control.cancel(id);
        }
        control.purge();
        assertThat(flights.unwanted()).containsExactlyInAnyOrderElementsOf(tickets.subList(1, 4));
        assertThat(backlogs()).extracting(Backlog::inFlight, Backlog::unsent).containsExactly(tuple(3, 0));

        assertThat(store(tickets.get(1))).isFalse();
        results.recordFailure(tickets.get(2), "no");
        results.recordLoss(overdue());
        assertThat(backlogs()).isEmpty();
    }

    @Test
    void aDeletedSweepIsHiddenAtOnceAndThenRemoved() {
        store(claim(1).get(0));
        control.delete(id);
        control.resume(id);
        control.cancel(id);
        assertThat(sweeps.find(id)).isEmpty();
        assertThat(sweeps.count("")).isZero();
        UUID next = sweeps.create("ann", "key", STUDY).id();
        store(flights.claimNew(backlogs -> List.of(next)).get(0));

        assertThat(control.purge()).isTrue();
        assertThat(control.purge()).isFalse();
        assertThat(results.firstFrom(id, 0)).isEmpty();
        assertThat(sweeps.source(id)).isEmpty();
        assertThat(results.firstFrom(next, 0)).isPresent();
    }

    @Test
    void theRateCountsOnlyWhatArrivedSinceTheSweepWasResumed() {
        List<Ticket> tickets = claim(2);
        assertThat(sweep().rate()).isNull();
        store(tickets.get(0));
        assertThat(sweep().rate()).isPositive();
        control.pause(id);
        assertThat(sweep().rate()).isNull();
        control.resume(id);
        assertThat(sweep().rate()).isNull();
        store(tickets.get(1));
        assertThat(sweep().rate()).isPositive();
    }

    @Test
    void searchesNamesAndOwnersForPlainText() {
        UUID odd = sweeps.create("100%_sure", null, STUDY).id();

        assertThat(sweeps.list("HAI", 10, 0)).extracting(Sweep::id).containsExactly(odd, id);
        assertThat(sweeps.list("%", 10, 0)).extracting(Sweep::id).containsExactly(odd);
        assertThat(sweeps.count("_")).isOne();
        assertThat(sweeps.count("ch_in")).isZero();
    }

    @Test
    void anotherGatewayReadsBatchesByPlaceAndByArrival() {
        List<Ticket> tickets = claim(2);
        store(tickets.get(1));
        store(tickets.get(0));
        var other = new ResultStore(database);

        assertThat(other.arrivalsAfter(id, 0, 9))
                .containsExactly(new ResultStore.Arrival(1, 1), new ResultStore.Arrival(2, 0));
        assertThat(other.batch(id, 1).orElseThrow())
                .isEqualTo(other.arrival(id, 1).orElseThrow())
                .isEqualTo(results.batch(id, 1).orElseThrow());
        assertThat(other.batch(id, 2)).isEmpty();
    }

    private List<Backlog> backlogs() {
        List<Backlog> seen = new ArrayList<>();
        flights.claimNew(backlogs -> {
            seen.addAll(backlogs);
            return List.of();
        });
        return seen;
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

    @Test
    void aSweepBeyondTheQuotaIsNotStored() {
        Quota one = new Quota(1, Long.MAX_VALUE);
        UUID first = sweeps.create("quota", "first", STUDY, one).id();

        assertThat(sweeps.create("quota", "first", STUDY, one).id()).isEqualTo(first);
        assertThatThrownBy(() -> sweeps.create("quota", null, STUDY, one)).hasMessageContaining("quota of 1");
        assertThatThrownBy(() -> sweeps.create("quota", null, STUDY, new Quota(9, 2 * STUDY.resultBytes())))
                .hasMessageContaining("MiB");
        assertThat(sweeps.count("quota")).isEqualTo(1);
    }

    @Test
    void aTokenIsKeptOnlyAsAHashAndEndsWithItsParent() {
        TokenStore tokens = new TokenStore(database);
        tokens.install("root", "first secret");
        UUID parent = tokens.withSecret("first secret").orElseThrow().id();
        String session = tokens.issue(Token.Kind.SESSION, "root", true, "", Duration.ofHours(1), parent)
                .secret();
        String expired = tokens.issue(Token.Kind.API, "root", true, "", Duration.ZERO, null)
                .secret();
        List<String> rows = database.transact(
                tx -> tx.list("SELECT token::text || encode(hash, 'escape') FROM token", row -> row.getString(1)));

        assertThat(rows).hasSize(3).noneMatch(row -> row.contains(session));
        assertThat(tokens.withSecret(expired)).isEmpty();
        tokens.install("root", "first secret");
        assertThat(tokens.withSecret(session)).isPresent();
        tokens.install("root", "second secret");
        assertThat(tokens.withSecret(session)).isEmpty();
        assertThat(tokens.withSecret("first secret")).isEmpty();
    }
}
