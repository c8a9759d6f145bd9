package org.trophic.worker;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Batch;
import org.trophic.engine.batch.BatchFormatException;
import org.trophic.engine.batch.DataFrame;
import org.trophic.engine.batch.DataFrames;
import org.trophic.engine.batch.Status;
import org.trophic.engine.study.Study;
import org.trophic.events.Event;
import org.trophic.events.EventCodec;
import org.trophic.events.EventFormatException;
import org.trophic.events.EventSize;
import org.trophic.events.MemoryShare;
import org.trophic.events.Outbox;
import org.trophic.events.StageMeters;
import org.trophic.events.StudyCache;
import org.trophic.events.Ticket;
import org.trophic.events.Topic;

/** Answers each message with the stage's output, a failure report or a dead letter, and returns once that is sent. */
@Singleton
final class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);

    private final Stage stage;
    private final Topic next;
    private final Outbox outbox;
    private final Withdrawals withdrawals;
    private final CrashJournal journal;
    private final StageMeters meters;
    private final StudyCache studies = new StudyCache();
    private final HeapBudget heap = new HeapBudget(Runtime.getRuntime().maxMemory());

    Worker(Stage stage, Outbox outbox, Withdrawals withdrawals, CrashJournal journal, MeterRegistry registry) {
        List<Topic> pipeline = Topic.pipeline();
        this.stage = stage;
        this.next = pipeline.get(pipeline.indexOf(stage.input()) + 1);
        this.outbox = outbox;
        this.withdrawals = withdrawals;
        this.journal = journal;
        this.meters = new StageMeters(registry, stage.name());
    }

    void process(byte @Nullable [] message) {
        Ticket ticket;
        try {
            ticket = EventCodec.ticketOf(message);
        } catch (EventFormatException e) {
            outbox.deadLetter(stage.input(), message, e.toString());
            return;
        }
        if (withdrawals.contains(ticket)) {
            outbox.send(Topic.RESULTS, new Event.Withdrawn(ticket));
            meters.batchSkipped();
        } else if (journal.refuses(ticket)) {
            LOG.errorf(
                    "The %s stage refuses %s, which has killed it or whose sweep keeps doing so", stage.name(), ticket);
            sendFailure(
                    ticket, "this study keeps killing the " + stage.name() + " service, which may need more memory");
        } else {
            journal.watch(ticket, () -> compute(ticket, message));
        }
    }

    private void compute(Ticket ticket, byte @Nullable [] message) {
        Answer answer;
        try {
            answer = answer(message);
        } catch (EventFormatException e) {
            outbox.deadLetter(stage.input(), message, e.toString());
            return;
        } catch (BatchFormatException e) {
            outbox.deadLetter(stage.input(), message, e.toString());
            reportFailure(ticket, message, e);
            return;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
            // Stages are pure, so even these errors leave nothing behind but garbage.
            reportFailure(ticket, message, e);
            return;
        }
        try {
            outbox.send(next, answer.event());
            meters.batchPassed(answer.counts());
        } catch (RecordTooLargeException | RecordBatchTooLargeException | OutOfMemoryError e) {
            // The batch's own fault, unlike trouble with the broker, which must not count against it.
            reportFailure(ticket, message, e);
        }
    }

    /** Holds nothing of the input or of the decoded output, so that both can be collected before sending. */
    private record Answer(Event event, Map<Status, Integer> counts) {}

    private Answer answer(byte @Nullable [] message) {
        if (!(EventCodec.decode(message) instanceof Event.Work work)) {
            throw new EventFormatException("the event is not work for a stage");
        }
        Study study = studies.reopen(work.study(), work.resolution());
        return heap.run(
                study.largestPopulationCount(), EventSize.ofBatch(study), () -> meters.time(() -> run(study, work)));
    }

    private Answer run(Study study, Event.Work work) {
        Batch output = stage.run(withRows(study, work), work.ticket().range(), work.batch());
        // A sweep without a resolution comes from release 0.1.0, whose workers may still be running during an upgrade.
        byte[] batch =
                next == Topic.RESULTS || work.resolution().length == 0 ? output.encode() : output.encodeWithRepeats();
        Event event = next == Topic.RESULTS
                ? new Event.Result(work.ticket(), batch)
                : new Event.Work(work.ticket(), work.study(), batch, work.resolution(), work.pages());
        return new Answer(event, StageMeters.countStatuses(output));
    }

    private static Study withRows(Study study, Event.Work work) {
        if (work.pages().length == 0) {
            return study;
        }
        List<DataFrame> pages = DataFrames.decode(work.pages());
        long first = work.ticket().range().first() / study.scenariosPerPage();
        return study.withPages(page -> pages.get((int) (page - first)));
    }

    private void reportFailure(Ticket ticket, byte @Nullable [] message, Throwable cause) {
        LOG.errorf(cause, "The %s stage failed on %s", stage.name(), ticket);
        String reason = cause instanceof OutOfMemoryError
                ? "the " + stage.name() + " stage ran out of memory; " + memoryRemedy(message)
                : "the " + stage.name() + " stage failed: " + cause;
        sendFailure(ticket, reason);
    }

    private String memoryRemedy(byte @Nullable [] message) {
        MemoryShare memory = MemoryShare.ofThisProcess();
        try {
            Event.Work work = (Event.Work) EventCodec.decode(message);
            Study study = studies.reopen(work.study(), work.resolution());
            return memory.remedy(EventSize.ofBatch(study), study.largestPopulationCount());
        } catch (RuntimeException | OutOfMemoryError noRoomEvenForThat) {
            return memory.remedy(0, 0);
        }
    }

    private void sendFailure(Ticket ticket, String reason) {
        meters.batchFailed();
        outbox.send(Topic.RESULTS, new Event.Failure(ticket, reason));
    }
}
