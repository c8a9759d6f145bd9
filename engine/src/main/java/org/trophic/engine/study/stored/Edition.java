package org.trophic.engine.study.stored;

/** The rules by which a study's text is read. A stored sweep keeps those that it was submitted under. */
public enum Edition {
    /**
     * Those of release 0.1.0, whose sweeps were stored without a {@link Resolution}. Their data files are still read, so a
     * change in how files are read must leave this edition as it is.
     */
    FIRST,
    /** Ranges hit round numbers exactly. */
    SECOND,
    /** A file of links between patches gives them weights and lengths, and may name the patches. */
    THIRD,

    /** Where scenarios differ in who is there, results go by name. */
    FOURTH;

    public static final Edition CURRENT = FOURTH;

    /**
     * Whether data files are tidied: headers are matched loosely, and zeros and what is no species are left out. The first edition
     * took them as they stood.
     */
    public boolean tidiesFiles() {
        return this != FIRST;
    }

    /** Whether a column of the results means one species or patch throughout. Before, it meant a place in each scenario's order. */
    public boolean linesUpByName() {
        return compareTo(FOURTH) >= 0;
    }

    /** Whether a landscape's links have weights, lengths and names. Before, a file only told which pairs of numbers are linked. */
    public boolean weighsLinks() {
        return this != FIRST && this != SECOND;
    }
}
