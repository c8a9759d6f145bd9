package org.trophic.engine.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What one column holds for some scenarios. They never change. */
public final class Cells {
    private static final int BYTES_PER_TEXT = 64;

    /** NaN where a cell is empty. In a column of text, places in {@link #texts}. */
    final double[] numbers;

    /** Each only once; null in a column of numbers. */
    final @Nullable List<String> texts;

    private Cells(double[] numbers, @Nullable List<String> texts) {
        this.numbers = numbers;
        this.texts = texts;
    }

    static Cells ofNumbers(int[] rows, IntToDoubleFunction number) {
        double[] numbers = new double[rows.length];
        Arrays.setAll(numbers, i -> number.applyAsDouble(rows[i]));
        return ofNumbers(numbers);
    }

    /** Takes the array over. */
    static Cells ofNumbers(double[] numbers) {
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = Double.isFinite(numbers[i]) ? numbers[i] + 0.0 : Double.NaN; // −0 must sort as 0
        }
        return new Cells(numbers, null);
    }

    static Cells ofTexts(int[] rows, IntFunction<@Nullable String> text) {
        List<String> texts = new ArrayList<>();
        Map<String, Integer> places = new HashMap<>();
        double[] numbers = new double[rows.length];
        Arrays.setAll(numbers, i -> {
            String cell = text.apply(rows[i]);
            return cell == null
                    ? Double.NaN
                    : places.computeIfAbsent(cell, added -> {
                        texts.add(added);
                        return texts.size() - 1;
                    });
        });
        return new Cells(numbers, texts);
    }

    /** A number, a text, or null if it is empty. A whole number comes as an integer, which JSON writes without decimals. */
    @Nullable
    Object get(int row) {
        double number = numbers[row];
        if (texts != null || Double.isNaN(number)) {
            return text(row);
        }
        return (int) number == number ? (Object) (int) number : (Object) number;
    }

    @Nullable
    String text(int row) {
        return texts == null || Double.isNaN(numbers[row]) ? null : texts.get((int) numbers[row]);
    }

    /** About how much of the heap they take. */
    public long bytes() {
        return (long) Double.BYTES * numbers.length
                + (texts == null
                        ? 0
                        : texts.stream()
                                .mapToLong(text -> BYTES_PER_TEXT + 2L * text.length())
                                .sum());
    }
}
