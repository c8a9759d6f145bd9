package org.trophic.engine.batch;

import java.util.List;

/** Covariances and the other heavy numerics: the solver stage's output. */
public final class CovarianceBatch extends Batch {
    private static final char KIND = 'C';

    public CovarianceBatch(ScenarioRange range, Outcomes outcomes, List<Group> groups) {
        this(new Content(range, outcomes, groups));
    }

    private CovarianceBatch(Content content) {
        super(KIND, content);
    }

    public static CovarianceBatch decode(byte[] bytes) {
        return new CovarianceBatch(BatchDecoder.decode(KIND, bytes));
    }

    public long refinementSteps() {
        return outcomes().refinementSteps;
    }
}
