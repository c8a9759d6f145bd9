package org.trophic.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.engine.batch.Batch;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;
import org.trophic.events.Event;
import org.trophic.events.EventCodec;
import org.trophic.events.Outbox;
import org.trophic.events.Ticket;
import org.trophic.events.Topic;

class WorkerTest {
    private static final Ticket TICKET = new Ticket(new UUID(1, 2), 0, 1, new ScenarioRange(0, 2));
    private static final StudySource STUDY = StudySource.of("study.yaml", """
                name: chain
                model: {kind: food-chain, levels: 2, ea: 2, ma: 1}
                landscape: {patches: 2}
                dispersal: {rate: $d}
                noise: [{species: 1, patch: 1}]
                sweep:
                  d: {from: 1, to: 2, points: 2}
                outputs: [synchrony]
                """);
    private static final Batch BATCH = new JacobianBatch(TICKET.range(), new Outcomes(2), List.of());
    private static final byte[] WORK = EventCodec.encode(new Event.Work(TICKET, STUDY, BATCH.encode()));

    private final SimpleMeterRegistry meters = new SimpleMeterRegistry();
    private final RecordingOutbox outbox = new RecordingOutbox();
    private final Set<Ticket> withdrawn = new HashSet<>();

    @TempDir
    Path journal;

    @Test
    void passesItsOutputAndTheStudyToTheNextStage() {
        worker(Topic.JACOBIANS, JacobianBatch::decode).process(WORK);

        assertSent(Topic.COVARIANCES, new Event.Work(TICKET, STUDY, BATCH.encode()));
        assertThat(meters.counter("trophic.scenarios", "stage", "test", "status", "ok")
                        .count())
                .isEqualTo(2);
    }

    @Test
    void encodesRepeatsOnlyForTheStagesOfThisRelease() {
        byte[] resolution = Study.read(STUDY).resolution();
        byte[] work = EventCodec.encode(new Event.Work(TICKET, STUDY, BATCH.encode(), resolution));
        worker(Topic.JACOBIANS, JacobianBatch::decode).process(work);
        assertSent(Topic.COVARIANCES, new Event.Work(TICKET, STUDY, BATCH.encodeWithRepeats(), resolution));

        outbox.sent.clear();
        worker(Topic.COVARIANCES, JacobianBatch::decode).process(work);
        assertSent(Topic.RESULTS, new Event.Result(TICKET, BATCH.encode()));
    }

    @Test
    void theLastStageLeavesTheStudyBehind() {
        worker(Topic.COVARIANCES, JacobianBatch::decode).process(WORK);

        assertSent(Topic.RESULTS, new Event.Result(TICKET, BATCH.encode()));
    }

    @Test
    void reportsAnExceptionToTheGateway() {
        worker(Topic.SCENARIOS, batch -> {
                    throw new IllegalStateException("no");
                })
                .process(WORK);

        assertSent(
                Topic.RESULTS, new Event.Failure(TICKET, "the test stage failed: java.lang.IllegalStateException: no"));
    }

    @Test
    void reportsAHeapThatIsTooSmall() {
        worker(Topic.SCENARIOS, batch -> {
                    throw new OutOfMemoryError();
                })
                .process(WORK);

        assertSent(
                Topic.RESULTS,
                new Event.Failure(TICKET, "the test stage ran out of memory; give its service a larger heap"));
    }

    @Test
    void setsAsideWhatIsNotAnEvent() {
        worker(Topic.SCENARIOS, JacobianBatch::decode).process(new byte[] {1, 2, 3});

        assertThat(outbox.deadLetters).containsExactly(new byte[] {1, 2, 3});
        assertThat(outbox.sent).isEmpty();
    }

    @Test
    void setsAsideAndReportsAnUnreadableBatch() {
        worker(Topic.JACOBIANS, ResultBatch::decode).process(WORK);

        assertThat(outbox.deadLetters).containsExactly(WORK);
        assertThat(outbox.sent).extracting(Sent::event).singleElement().isInstanceOf(Event.Failure.class);
    }

    @Test
    void blamesTheBatchForItsSizeButNotForTheBroker() {
        Worker worker = worker(Topic.SCENARIOS, JacobianBatch::decode);
        outbox.refusal = new TimeoutException();
        assertThatThrownBy(() -> worker.process(WORK)).isSameAs(outbox.refusal);
        assertThat(outbox.sent).isEmpty();

        outbox.refusal = new RecordTooLargeException();
        worker.process(WORK);
        assertThat(outbox.sent).extracting(Sent::event).singleElement().isInstanceOf(Event.Failure.class);
    }

    @Test
    void skipsAWithdrawnBatchAndSaysSo() {
        withdrawn.add(TICKET);
        worker(Topic.JACOBIANS, JacobianBatch::decode).process(WORK);

        assertSent(Topic.RESULTS, new Event.Withdrawn(TICKET));
    }

    private void assertSent(Topic topic, Event event) {
        assertThat(outbox.sent).singleElement().usingRecursiveComparison().isEqualTo(new Sent(topic, event));
    }

    private Worker worker(Topic input, Function<byte[], Batch> function) {
        return new Worker(
                new TestStage("test", input, function), outbox, withdrawn::contains, new CrashJournal(journal), meters);
    }

    private record TestStage(String name, Topic input, Function<byte[], Batch> function) implements Stage {
        @Override
        public Batch run(Study study, ScenarioRange range, byte[] batch) {
            return function.apply(batch);
        }
    }

    private record Sent(Topic topic, Event event) {}

    private static final class RecordingOutbox implements Outbox {
        final List<Sent> sent = new ArrayList<>();
        final List<byte[]> deadLetters = new ArrayList<>();
        RuntimeException refusal;

        @Override
        public void send(Topic topic, Event event) {
            if (refusal != null && event instanceof Event.Work) {
                throw refusal;
            }
            sent.add(new Sent(topic, event));
        }

        @Override
        public void deadLetter(Topic source, byte[] message, String reason) {
            deadLetters.add(message);
        }
    }
}
