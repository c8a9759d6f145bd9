package org.trophic.engine.export;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that results are written to. */
public enum ResultFormat {
    CSV("text/csv; charset=utf-8"),
    JSONL("application/x-ndjson"),
    PARQUET("application/vnd.apache.parquet"),
    FRAMES("application/x-ndjson");

    private final String mediaType;

    ResultFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** Without the dot, in any letter case. */
    public static Optional<ResultFormat> byExtension(String extension) {
        return Arrays.stream(values())
                .filter(format -> format.extension().equalsIgnoreCase(extension))
                .findFirst();
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }
}
