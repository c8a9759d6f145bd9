package org.trophic.benchmarks;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Locale;

/** Prints a Markdown table, a row as soon as it is measured. */
final class Table {
    Table(String title, String... columns) {
        System.out.println("\n## " + title + "\n");
        row(columns);
        row(Collections.nCopies(columns.length, "---").toArray(String[]::new));
    }

    void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    /** A row for a time and the most that it should take. */
    void limit(String work, double seconds, double most) {
        row(work, seconds(seconds), seconds(most), verdict(seconds <= most));
    }

    static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.2f s", seconds);
    }

    static String target(double ratio) {
        return BigDecimal.valueOf(ratio).stripTrailingZeros().toPlainString();
    }

    static String verdict(boolean met) {
        return met ? "met" : "missed";
    }
}
