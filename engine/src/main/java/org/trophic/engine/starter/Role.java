package org.trophic.engine.starter;

/** What a data file is to a study. */
public enum Role {
    LINKS("links", "who eats whom"),
    NODES("nodes", "the species, with their biomasses, or masses and abundances"),
    INTERACTIONS("interactions", "the effect of the column on the growth rate of the row"),
    JACOBIAN("matrix", "the effect of the column on the row, in continuous time"),
    PATCHES("patches", "their names, and any coordinates and areas"),
    PATCH_LINKS("links", "which patches are linked"),
    DISTANCES("distances", "between the patches");

    final String key;
    final String meaning;

    Role(String key, String meaning) {
        this.key = key;
        this.meaning = meaning;
    }

    /** Whether no study has files in both roles. */
    boolean excludes(Role other) {
        return this == JACOBIAN
                || other == JACOBIAN
                || (this == LINKS && other == INTERACTIONS)
                || (this == INTERACTIONS && other == LINKS);
    }
}
