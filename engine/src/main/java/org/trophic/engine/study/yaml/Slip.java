package org.trophic.engine.study.yaml;

import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.text.Names;

/** A piece of a study that is not written as a study needs it, but whose intent is plain. */
public record Slip(Kind kind, StudyException.Fix fix) {
    public enum Kind {
        R_CODE("is R code, which a study does not run"),
        ARITHMETIC("needs arithmetic, which a study does not have"),
        BARE_LIST("is a list without brackets"),
        ASSIGNMENT("is not how a study gives a key its value, which follows a colon and a space"),
        BARE_MAPPING("has keys of its own, so it needs braces"),
        BARE_TEXT("has a sign that means something in YAML, so it needs quotes");

        private final String problem;

        Kind(String problem) {
            this.problem = problem;
        }
    }

    public StudyException error(String file, String key) {
        return new StudyException(
                        file,
                        fix.line(),
                        key,
                        Names.quote(fix.found().strip()) + " " + kind.problem,
                        "Write " + (kind == Kind.ASSIGNMENT ? Names.quote(fix.replacement()) : fix.replacement())
                                + " in its place.")
                .withFix(fix);
    }

    /** For where it is valid as it stands. */
    public String warning() {
        return Names.quote(fix.found()) + " is read as text, not as R code; for its values, write " + fix.replacement();
    }
}
