package org.trophic.engine.study;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** A study or one of its data files cannot be used. The message names the place and the cause. */
public final class StudyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;
    private final String key;
    private final String problem;
    private final String suggestion;
    private final @Nullable String missingFile;
    private final transient @Nullable Fix fix;

    /** An edit of the study's text that mends the fault: {@code found} starts at the line and column, which count from 1. */
    @ApiStatus.Internal
    public record Fix(int line, int column, String found, String replacement) {}

    @ApiStatus.Internal
    public StudyException(String file, int line, String key, String problem, String suggestion) {
        this(file, line, key, problem, suggestion, null, null);
    }

    private StudyException(
            String file,
            int line,
            String key,
            String problem,
            String suggestion,
            @Nullable String missingFile,
            @Nullable Fix fix) {
        super(file + (line > 0 ? ":" + line : "") + ": " + (key.isEmpty() ? "" : key + ": ") + problem + "."
                + (suggestion.isEmpty() ? "" : " " + suggestion));
        this.file = file;
        this.line = line;
        this.key = key;
        this.problem = problem;
        this.suggestion = suggestion;
        this.missingFile = missingFile;
        this.fix = fix;
    }

    /** The same error, for a data file that was not sent. */
    @ApiStatus.Internal
    public StudyException forLackOf(String path) {
        return new StudyException(file, line, key, problem, suggestion, path, fix);
    }

    @ApiStatus.Internal
    public StudyException withFix(Fix edit) {
        return new StudyException(file, line, key, problem, suggestion, missingFile, edit);
    }

    @ApiStatus.Internal
    public @Nullable Fix fix() {
        return fix;
    }

    @ApiStatus.Internal
    public @Nullable String missingFile() {
        return missingFile;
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
