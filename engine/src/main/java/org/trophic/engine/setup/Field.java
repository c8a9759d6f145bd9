package org.trophic.engine.setup;

import java.util.List;

/** One array of numbers in a result, such as {@code cv.population}. The last axis varies fastest. */
public record Field(String name, List<Axis> axes) {
    static Field of(String name, Axis... axes) {
        return new Field(name, List.of(axes));
    }
}
