package org.trophic.engine.setup;

import java.util.List;
import java.util.Set;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** One array of numbers in a result, such as {@code cv.population}. The last axis varies fastest. */
public record Field(String name, List<Axis> axes) {
    private static final Set<Axis> WITH_COORDINATES = Set.of(Axis.TIME, Axis.SAMPLE, Axis.FREQUENCY, Axis.DISTANCE_BIN);

    /** Whether it holds the times, frequencies or distances along its output's first axis, and so serves as an axis. */
    @ApiStatus.Internal
    public boolean isCoordinate() {
        return name.equals(coordinateName());
    }

    /** The name of the field that gives this one's first axis its numbers; null if that axis only counts. */
    @ApiStatus.Internal
    public @Nullable String coordinateName() {
        return !axes.isEmpty() && WITH_COORDINATES.contains(axes.get(0))
                ? name.replaceFirst("\\..*", ".") + Dimension.of(this).get(0).label()
                : null;
    }
}
