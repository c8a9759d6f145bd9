package org.trophic.engine.study.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as people write them. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})++");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(_\\d{3})++");
    private static final double LARGEST_WHOLE = 1e15;

    private Numbers() {}

    /** NaN unless the text is a finite number that can be read in one way only. */
    public static double parse(String text) {
        String plain = text.strip().replace('\u2212', '-');
        if (GROUPED.matcher(plain).matches()) {
            plain = plain.replace("_", "");
        }
        if (!DECIMAL.matcher(plain).matches() || isAmbiguous(plain)) {
            return Double.NaN;
        }
        double value = Double.parseDouble(plain.replace(',', '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Whether a comma could mark decimals as well as thousands. */
    public static boolean isAmbiguous(String text) {
        return THOUSANDS.matcher(text).matches();
    }

    /** To three digits, for people to read. */
    public static String rounded(double value) {
        return format(new BigDecimal(value).round(new MathContext(3)).doubleValue());
    }

    /** Valid in JSON, and without decimals if whole. */
    public static String format(double value) {
        if (value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE) {
            return Long.toString((long) value);
        }
        return com.fasterxml.jackson.core.io.NumberOutput.toString(value, true)
                .replace(".0E", "E")
                .replace('E', 'e');
    }

    public static String count(double count) {
        return String.format(Locale.ROOT, count < LARGEST_WHOLE ? "%,.0f" : "%.1e", count);
    }
}
