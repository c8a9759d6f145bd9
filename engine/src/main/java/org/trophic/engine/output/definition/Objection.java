package org.trophic.engine.output.definition;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Why a study cannot have an output, and what to do about it. */
public record Objection(String problem, String suggestion) {
    /** Null within the limit. {@code measure} says in words what the amount is. */
    public static @Nullable Objection ifAbove(double limit, double amount, String measure, String suggestion) {
        return amount <= limit
                ? null
                : new Objection(
                        measure + " is " + rounded(amount) + ", more than the limit of " + rounded(limit), suggestion);
    }

    private static String rounded(double amount) {
        return String.format(Locale.ROOT, "%.2e", amount).replaceFirst("\\.?0*e\\+0?", "e");
    }
}
