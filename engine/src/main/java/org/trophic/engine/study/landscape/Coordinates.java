package org.trophic.engine.study.landscape;

import org.trophic.engine.setup.Distances;
import org.trophic.engine.study.text.Bounds;

/** Where the patches lie, as it is stored with a sweep. In {@code degrees}, x is the longitude and y the latitude. */
public record Coordinates(boolean degrees, double[] x, double[] y) {
    static final Bounds LATITUDE = new Bounds(-90, 90, "a latitude from -90 to 90");
    static final Bounds LONGITUDE = new Bounds(-180, 360, "a longitude from -180 to 360");

    Distances distances() {
        return degrees ? new Distances.OnTheGlobe(y, x) : new Distances.OnAPlane(x, y);
    }
}
