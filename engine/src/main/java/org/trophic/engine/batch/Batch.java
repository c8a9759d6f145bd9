package org.trophic.engine.batch;

import java.util.List;
import org.jetbrains.annotations.ApiStatus;

/** What one stage made of a range of scenarios. A scenario that belongs to no group has an outcome but no numbers. */
public abstract sealed class Batch permits JacobianBatch, CovarianceBatch, ResultBatch {
    record Content(ScenarioRange range, Outcomes outcomes, List<Group> groups) {}

    private final char kind;
    private final Content content;

    Batch(char kind, Content content) {
        this.kind = kind;
        this.content = content;
    }

    public final ScenarioRange range() {
        return content.range();
    }

    public final Outcomes outcomes() {
        return content.outcomes();
    }

    public final List<Group> groups() {
        return content.groups();
    }

    public final int count(Status status) {
        int count = 0;
        for (int offset = 0; offset < range().count(); offset++) {
            if (outcomes().status(offset) == status) {
                count++;
            }
        }
        return count;
    }

    @ApiStatus.Internal
    public final int count(Caveat caveat) {
        int count = 0;
        for (byte bits : outcomes().caveats) {
            count += (bits & caveat.bit()) == 0 ? 0 : 1;
        }
        return count;
    }

    public final byte[] encode() {
        return BatchEncoder.encode(BatchEncoder.VERSION, kind, content);
    }

    /** Smaller, but only for the next stage: programs that read the results, and release 0.1.0, know no such version. */
    @ApiStatus.Internal
    public final byte[] encodeWithRepeats() {
        return BatchEncoder.encode(BatchEncoder.VERSION_WITH_REPEATS, kind, content);
    }
}
