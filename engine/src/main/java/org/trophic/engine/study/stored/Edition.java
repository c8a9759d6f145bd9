package org.trophic.engine.study.stored;

/** The rules by which a study's text is read. A stored sweep keeps those that it was submitted under. */
public enum Edition {
    /**
     * Those of release 0.1.0, whose sweeps were stored without a {@link Resolution}. Their data files are still read, so a
     * change in how files are read must leave this edition as it is.
     */
    FIRST,
    /** Ranges hit round numbers exactly. */
    SECOND;

    public static final Edition CURRENT = SECOND;

    /**
     * Whether data files are tidied: headers are matched loosely, and zeros and what is no species are left out. The first edition
     * took them as they stood.
     */
    public boolean tidiesFiles() {
        return this != FIRST;
    }
}
