package org.trophic.worker;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.List;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.BatchFormatException;
import org.trophic.engine.study.Study;
import org.trophic.events.Event;
import org.trophic.events.EventCodec;
import org.trophic.events.EventFormatException;
import org.trophic.events.Outbox;
import org.trophic.events.StageMeters;
import org.trophic.events.StudyCache;
import org.trophic.events.Topic;

/** Answers each message with the stage's output, a failure report or a dead letter, and returns once that is sent. */
@Singleton
final class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);

    private final Stage stage;
    private final Topic next;
    private final Outbox outbox;
    private final StageMeters meters;
    private final StudyCache studies = new StudyCache();
    private final HeapBudget heap = new HeapBudget(Runtime.getRuntime().maxMemory());

    Worker(Stage stage, Outbox outbox, MeterRegistry registry) {
        List<Topic> pipeline = Topic.pipeline();
        this.stage = stage;
        this.next = pipeline.get(pipeline.indexOf(stage.input()) + 1);
        this.outbox = outbox;
        this.meters = new StageMeters(registry, stage.name());
    }

    void process(byte @Nullable [] message) {
        Event.Work work;
        try {
            work = decode(message);
        } catch (EventFormatException e) {
            outbox.deadLetter(stage.input(), message, e.toString());
            return;
        }
        Stage.Output output;
        try {
            output = run(work);
        } catch (BatchFormatException e) {
            outbox.deadLetter(stage.input(), message, e.toString());
            reportFailure(work, e);
            return;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // Stages are pure, so even these errors leave nothing behind but garbage.
            reportFailure(work, e);
            return;
        }
        passOn(work, output);
    }

    private static Event.Work decode(byte @Nullable [] message) {
        if (EventCodec.decode(message) instanceof Event.Work work) {
            return work;
        }
        throw new EventFormatException("the event is not work for a stage");
    }

    private Stage.Output run(Event.Work work) {
        Study study = studies.read(work.study());
        return heap.run(
                study.largestPopulationCount(),
                () -> meters.time(() -> stage.run(study, work.ticket().range(), work.batch())));
    }

    private void passOn(Event.Work work, Stage.Output output) {
        Event event = next == Topic.RESULTS
                ? new Event.Result(work.ticket(), output.batch())
                : new Event.Work(work.ticket(), work.study(), output.batch());
        try {
            outbox.send(next, event);
            meters.batchPassed(output.count());
        } catch (RecordTooLargeException | RecordBatchTooLargeException | OutOfMemoryError e) {
            // The batch's own fault, unlike trouble with the broker, which must not count against it.
            reportFailure(work, e);
        }
    }

    private void reportFailure(Event.Work work, Throwable cause) {
        LOG.errorf(cause, "The %s stage failed on %s", stage.name(), work.ticket());
        meters.batchFailed();
        String reason = cause instanceof OutOfMemoryError
                ? "the " + stage.name() + " stage ran out of memory; give its service a larger heap"
                : "the " + stage.name() + " stage failed: " + cause;
        outbox.send(Topic.RESULTS, new Event.Failure(work.ticket(), reason));
    }
}
