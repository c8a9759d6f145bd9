package org.trophic.engine.batch;

import java.util.List;

/** Equilibria, Jacobians and noise amplitudes: the model stage's output. */
public final class JacobianBatch extends Batch {
    private static final char KIND = 'J';

    public JacobianBatch(ScenarioRange range, Outcomes outcomes, List<Group> groups) {
        this(new Content(range, outcomes, groups));
    }

    private JacobianBatch(Content content) {
        super(KIND, content);
    }

    public static JacobianBatch decode(byte[] bytes) {
        return new JacobianBatch(BatchDecoder.decode(KIND, bytes));
    }
}
