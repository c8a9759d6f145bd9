package org.trophic.engine.export;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Study;

/** How far a scenario's numbers may be from the truth, so that no sign is read into what is only error. */
final class Doubts {
    /** The accuracy to which the engine refines a number. */
    private static final double RELATIVE = 1e-12;

    /** A few roundings of the largest number that went into it. */
    private static final double ROUNDING = 1e-15;

    private static final double STANDARD_ERRORS = 2;

    private final boolean[] correlations;

    /** The field with each one's standard errors, where it is simulated and the study has them. */
    private final @Nullable String[] standardErrors;

    Doubts(Study study, List<FieldColumns> fields) {
        correlations = new boolean[fields.size()];
        standardErrors = new String[fields.size()];
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i).field;
            correlations[i] = Output.partOf(field).correlation();
            String name = field.name() + "_se";
            standardErrors[i] = study.fields(Output.of(field)).stream()
                            .anyMatch(other -> other.name().equals(name))
                    ? name
                    : null;
        }
    }

    /** What all of a field's numbers share: where large terms cancel, their errors do not. */
    double ofField(ScenarioRecords scenario, int field) {
        double error = scenario.error() > ROUNDING ? scenario.error() : ROUNDING;
        return error * (correlations[field] ? 1 : scenario.largest(field));
    }

    /** What one number has besides. */
    double ofNumber(ScenarioRecords scenario, int field, int column, double value) {
        String errors = standardErrors[field];
        return RELATIVE * Math.abs(value)
                + (errors == null ? 0 : STANDARD_ERRORS * scenario.beside(errors, field, column));
    }
}
