package org.trophic.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.Study;

/** Words and numbers for a terminal. */
final class Text {
    private static final List<String> BYTE_UNITS = List.of("bytes", "kB", "MB", "GB", "TB");

    private Text() {}

    /** Text from a study or a server, without the control characters that a terminal would obey. */
    static String printable(@Nullable String text) {
        return String.valueOf(text).replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }

    static String note(String note) {
        return printable(note.startsWith(Study.WARNING) ? note : "note: " + note);
    }

    static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    static String count(long value, String noun) {
        return number(value) + " " + noun + (value == 1 ? "" : "s");
    }

    static String bytes(long bytes) {
        double size = (double) bytes;
        int unit = 0;
        while (size >= 999.5 && unit < BYTE_UNITS.size() - 1) {
            size /= 1000;
            unit++;
        }
        return String.format(Locale.ROOT, unit > 0 && size < 9.95 ? "%.1f %s" : "%.0f %s", size, BYTE_UNITS.get(unit));
    }

    static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return String.format(Locale.ROOT, "%.1f s", seconds);
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole % 3600 / 60 + " min";
    }

    /** The cause of a failure; the message of a file system exception is often just a path. */
    static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }
}
