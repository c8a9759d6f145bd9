package org.trophic.engine.study;

import java.util.List;
import org.trophic.engine.study.design.Design;

/** A study's variables and replicates. The last variable varies fastest, and the replicate faster still. */
public final class Sweep {
    private final Design design;

    Sweep(Design design) {
        this.design = design;
    }

    public List<Variable> variables() {
        return design.variables();
    }

    public int replicates() {
        return design.replicates();
    }

    public long size() {
        return design.size();
    }

    /** How many scenarios lie between one value of the variable and the next; 0 if it is drawn or comes from a table. */
    public long stride(int variable) {
        return design.stride(variable);
    }

    /** Which of a variable's values a scenario has. Everything here counts from 0. */
    public int index(long scenario, int variable) {
        return design.valueIndex(scenario, variable);
    }

    public int replicate(long scenario) {
        return design.replicate(scenario);
    }
}
