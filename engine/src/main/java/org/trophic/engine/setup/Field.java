package org.trophic.engine.setup;

import java.util.List;
import org.jetbrains.annotations.ApiStatus;

/** One array of numbers in a result, such as {@code cv.population}. The last axis varies fastest. */
public record Field(String name, List<Axis> axes) {
    /** Whether it holds the times of a series, and so serves as an axis. */
    @ApiStatus.Internal
    public boolean isClock() {
        return name.endsWith(".time");
    }
}
