package org.trophic.events;

import org.trophic.engine.study.StudySource;

/** A message between two services. {@link EventCodec} gives its bytes. */
public sealed interface Event {
    Ticket ticket();

    /**
     * A batch on its way to a worker. It brings its study along, so that workers keep no state.
     *
     * @param batch what the previous stage encoded; empty for the first stage
     * @param resolution what the gateway resolved when the study was submitted, which stands in for its data files; if
     *     empty, the study is read by the rules of release 0.1.0
     * @param pages those pages of the study's table that hold the batch's rows, as frames; empty without a table
     */
    record Work(Ticket ticket, StudySource study, byte[] batch, byte[] resolution, byte[] pages) implements Event {
        public Work(Ticket ticket, StudySource study, byte[] batch, byte[] resolution) {
            this(ticket, study, batch, resolution, new byte[0]);
        }

        public Work(Ticket ticket, StudySource study, byte[] batch) {
            this(ticket, study, batch, new byte[0]);
        }
    }

    /** An encoded {@code ResultBatch} on its way to the gateway. */
    record Result(Ticket ticket, byte[] batch) implements Event {}

    /** Tells the gateway that a stage could not process a batch at all. */
    record Failure(Ticket ticket, String reason) implements Event {}

    /** Tells the workers that a batch is no longer wanted. The one that meets it passes this on to the gateway instead. */
    record Withdrawn(Ticket ticket) implements Event {}
}
