package org.trophic.engine.study;

import org.jetbrains.annotations.ApiStatus;

/** A study or one of its data files cannot be used. The message names the place and the cause. */
public final class StudyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;
    private final String key;
    private final String problem;
    private final String suggestion;

    @ApiStatus.Internal
    public StudyException(String file, int line, String key, String problem, String suggestion) {
        super(file + (line > 0 ? ":" + line : "") + ": " + (key.isEmpty() ? "" : key + ": ") + problem + "."
                + (suggestion.isEmpty() ? "" : " " + suggestion));
        this.file = file;
        this.line = line;
        this.key = key;
        this.problem = problem;
        this.suggestion = suggestion;
    }

    public String file() {
        return file;
    }

    /** From 1, or 0 when the whole file is meant. */
    public int line() {
        return line;
    }

    /** Such as {@code noise[2].sigma}; empty when no key is meant. */
    public String key() {
        return key;
    }

    public String problem() {
        return problem;
    }

    /** A sentence, or empty. */
    public String suggestion() {
        return suggestion;
    }
}
