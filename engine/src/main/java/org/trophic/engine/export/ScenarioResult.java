package org.trophic.engine.export;

import java.util.Optional;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.batch.Status;

/** The outcome and the numbers of one scenario. Immutable, and it keeps its batch in memory. */
public final class ScenarioResult {
    private final NamedNumbers names;
    private final Rows rows;
    private final int row;

    ScenarioResult(NamedNumbers names, Rows rows, int row) {
        this.names = names;
        this.rows = rows;
        this.row = row;
    }

    /** From 1, as in the result files. */
    public long scenario() {
        return rows.scenario(row) + 1;
    }

    public Status status() {
        return rows.batch.outcomes().status(row);
    }

    /** Why the status is not {@code ok} or a number is missing, or a warning. */
    public Optional<String> message() {
        return Optional.ofNullable(rows.batch.outcomes().message(row));
    }

    /**
     * The number in a column of the CSV, such as {@code cv_total} or {@code synchrony_s2}, or the value of a numeric variable.
     *
     * @return NaN if the scenario has no such number, as where it is {@code infeasible}
     * @throws IllegalArgumentException if no scenario of the study has it
     */
    public double number(String name) {
        return names.number(name, rows, row);
    }
}
