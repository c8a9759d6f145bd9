package org.trophic.engine.batch;

import java.util.List;
import java.util.function.Predicate;

/** The outputs that a study asked for: the metrics stage's output, and what the gateway stores. */
public final class ResultBatch extends Batch {
    private static final char KIND = 'R';

    public ResultBatch(ScenarioRange range, Outcomes outcomes, List<Group> groups) {
        this(new Content(range, outcomes, groups));
    }

    private ResultBatch(Content content) {
        super(KIND, content);
    }

    public static ResultBatch decode(byte[] bytes) {
        return new ResultBatch(BatchDecoder.decode(KIND, bytes));
    }

    /** Leaves out the blocks whose names are not wanted. */
    public static ResultBatch decode(byte[] bytes, Predicate<String> wanted) {
        return new ResultBatch(BatchDecoder.decode(KIND, bytes, wanted));
    }

    /** Stands in for a batch that could not be computed. */
    public static ResultBatch failed(ScenarioRange range, String message) {
        Outcomes outcomes = new Outcomes(range.count());
        for (int offset = 0; offset < range.count(); offset++) {
            outcomes.reject(offset, Status.FAILED, message);
        }
        return new ResultBatch(range, outcomes, List.of());
    }
}
