package org.trophic.engine.study.landscape;

import java.util.Arrays;
import java.util.stream.Stream;
import org.trophic.engine.setup.Distances;
import org.trophic.engine.study.text.Bounds;

/** Where the patches lie, as it is stored with a sweep. In {@code degrees}, x is the longitude and y the latitude. */
public record Coordinates(boolean degrees, double[] x, double[] y) {
    static final Bounds LATITUDE = new Bounds(-90, 90, "a latitude from -90 to 90");
    static final Bounds LONGITUDE = new Bounds(-180, 360, "a longitude from -180 to 360");

    /** Small whole numbers are likelier a grid. */
    static boolean couldBeDegrees(double[] longitude, double[] latitude) {
        return Arrays.stream(longitude).allMatch(LONGITUDE::allow)
                && Arrays.stream(latitude).allMatch(LATITUDE::allow)
                && Stream.of(longitude, latitude)
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(value -> value % 1 != 0);
    }

    Distances distances() {
        return degrees ? new Distances.OnTheGlobe(y, x) : new Distances.OnAPlane(x, y);
    }
}
