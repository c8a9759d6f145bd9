package org.trophic.engine.export;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Study;

/** How far a field's numbers may be from the truth, so that no sign is read into what is only error. */
@ApiStatus.Internal
public final class Doubts {
    /** The accuracy to which the engine refines a number. */
    private static final double RELATIVE = 1e-12;

    /** A few roundings of the largest number that went into it. */
    private static final double ROUNDING = 1e-15;

    private static final double STANDARD_ERRORS = 2;

    private final String field;
    private final boolean correlation;

    /** The field with its standard errors, where it is simulated and the study has them. */
    private final @Nullable String standardErrors;

    public Doubts(Study study, Field field) {
        this.field = field.name();
        correlation = Output.partOf(field).correlation();
        String name = field.name() + "_se";
        standardErrors = study.fields(Output.of(field)).stream()
                        .anyMatch(other -> other.name().equals(name))
                ? name
                : null;
    }

    /** Whether it needs this block of a batch. */
    public boolean reads(String block) {
        return block.equals(field) || block.equals(standardErrors);
    }

    /** What all of a scenario's numbers share: where large terms cancel, their errors do not. */
    public double ofScenario(Group group, int lane, double error) {
        return (error > ROUNDING ? error : ROUNDING) * (correlation ? 1 : largest(group.block(field), lane));
    }

    /** What one number has besides. */
    public double ofNumber(Group group, int lane, int entry, double value) {
        return RELATIVE * Math.abs(value)
                + (standardErrors == null
                        ? 0
                        : STANDARD_ERRORS * group.block(standardErrors).get(entry, lane));
    }

    private static double largest(Block block, int lane) {
        double largest = 0;
        for (int entry = 0; entry < block.width(); entry++) {
            double size = Math.abs(block.get(entry, lane));
            largest = size > largest ? size : largest;
        }
        return largest;
    }
}
