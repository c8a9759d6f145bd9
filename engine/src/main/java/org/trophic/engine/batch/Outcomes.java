package org.trophic.engine.batch;

import java.util.Map;
import java.util.TreeMap;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** The status, message and numerical error of each scenario of a batch. Scenarios start as {@code ok}. */
public final class Outcomes {
    private static final Status[] STATUSES = Status.values();

    final byte[] statuses;
    /** The bits of each scenario's {@link Caveat}s. */
    final byte[] caveats;

    final double[] errors;
    final Map<Integer, String> messages = new TreeMap<>();
    long refinementSteps;

    public Outcomes(int count) {
        statuses = new byte[count];
        caveats = new byte[count];
        errors = new double[count];
    }

    public Outcomes copy() {
        Outcomes copy = new Outcomes(statuses.length);
        System.arraycopy(statuses, 0, copy.statuses, 0, statuses.length);
        System.arraycopy(caveats, 0, copy.caveats, 0, caveats.length);
        System.arraycopy(errors, 0, copy.errors, 0, errors.length);
        copy.messages.putAll(messages);
        copy.refinementSteps = refinementSteps;
        return copy;
    }

    public Status status(int offset) {
        return STATUSES[statuses[offset]];
    }

    public @Nullable String message(int offset) {
        return messages.isEmpty() ? null : messages.get(offset);
    }

    /** The largest last correction among the scenario's solves; NaN unless it is {@code ok}. */
    public double error(int offset) {
        return errors[offset];
    }

    @SuppressWarnings("EnumOrdinal") // Status promises its order.
    public void reject(int offset, Status status, String message) {
        statuses[offset] = (byte) status.ordinal();
        caveats[offset] = 0;
        errors[offset] = Double.NaN;
        messages.put(offset, message);
    }

    /** Explains a missing value without changing the status. */
    public void remark(int offset, String message) {
        messages.merge(offset, message, (first, second) -> first + "; " + second);
    }

    /** As {@link #remark}, for something that summaries count. */
    @ApiStatus.Internal
    public void caution(int offset, Caveat caveat, String message) {
        caveats[offset] |= (byte) caveat.bit();
        remark(offset, message);
    }

    @ApiStatus.Internal
    public boolean has(int offset, Caveat caveat) {
        return (caveats[offset] & caveat.bit()) != 0;
    }

    boolean hasCaveats() {
        for (byte bits : caveats) {
            if (bits != 0) {
                return true;
            }
        }
        return false;
    }

    public void refined(int offset, double error, int steps) {
        errors[offset] = Math.max(errors[offset], error);
        refinementSteps += steps;
    }
}
