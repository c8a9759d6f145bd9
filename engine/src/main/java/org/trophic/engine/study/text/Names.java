package org.trophic.engine.study.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Matches what a user typed with the names that exist. */
public final class Names {
    private static final int LONGEST_SHOWN = 60;
    private static final int MAX_LISTED = 40;

    private Names() {}

    /** The name that is typed exactly, else the only one that differs just in case, spaces or dashes. */
    public static @Nullable String match(String typed, Collection<String> names) {
        if (names.contains(typed)) {
            return typed;
        }
        String plain = plain(typed);
        List<String> alike =
                names.stream().filter(name -> plain(name).equals(plain)).toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }

    /** A sentence with the nearest name, or with all names if none is near. */
    public static String suggest(String typed, Collection<String> names) {
        String plain = plain(shorten(typed));
        Optional<String> nearest =
                names.stream().min(Comparator.comparingInt(name -> distance(plain, plain(shorten(name)))));
        if (nearest.isEmpty()) {
            return "";
        }
        if (distance(plain, plain(shorten(nearest.get()))) <= Math.max(1, (plain.length() + 1) / 3)) {
            return "Did you mean " + quote(nearest.get()) + "?";
        }
        return "Expected one of: " + names.stream().limit(MAX_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MAX_LISTED ? ", …" : ".");
    }

    /** A user's text, fit for a one-line message. */
    public static String quote(String text) {
        return "'" + shorten(text) + "'";
    }

    /** For a note, such as {@code (2): Reed; Moss}. */
    public static String counted(Collection<String> names, int most) {
        return "(" + names.size() + "): "
                + names.stream()
                        .limit(most)
                        .map(name -> shorten(name, 3 * LONGEST_SHOWN))
                        .collect(Collectors.joining("; "))
                + (names.size() > most ? "; …" : "");
    }

    /** A user's text as it must be written within braces in a study. */
    public static String forYaml(String text) {
        String shown = shorten(text);
        return shown.matches("-?[\\p{L}\\p{N}][\\p{L}\\p{N} ._/()-]*+") ? shown : "'" + shown.replace("'", "''") + "'";
    }

    public static String shorten(String text) {
        return shorten(text, LONGEST_SHOWN);
    }

    private static String shorten(String text, int longest) {
        return (text.length() > longest ? text.substring(0, longest) + "…" : text).replaceAll("\\p{Cc}", " ");
    }

    public static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
    }

    /** Edits between two words, where swapping two neighbouring letters is one edit. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
