package org.trophic.engine.export;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * The shortest text that reads back as the same double, in the form that a writer needs. Parameters and the numbers of equal
 * patches recur all the time, and formatting is most of the cost of a file, so the latest texts are kept in a slot each.
 */
final class NumberTexts<T> {
    private static final double MAX_WHOLE = 1e15;
    private static final int SLOT_BITS = 9;

    private final Function<String, T> form;
    private final double[] numbers = new double[1 << SLOT_BITS];
    private final List<T> texts;

    NumberTexts(Function<String, T> form) {
        this.form = form;
        texts = new ArrayList<>(Collections.nCopies(numbers.length, form.apply("0")));
    }

    /** The value must be finite. */
    T of(double value) {
        if (value == Math.rint(value) && Math.abs(value) < MAX_WHOLE) {
            return form.apply(Long.toString((long) value));
        }
        int slot = (Double.hashCode(value) * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
        if (numbers[slot] != value) {
            numbers[slot] = value;
            texts.set(slot, form.apply(NumberOutput.toString(value, true)));
        }
        return texts.get(slot);
    }
}
