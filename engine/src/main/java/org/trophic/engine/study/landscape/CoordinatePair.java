package org.trophic.engine.study.landscape;

import java.util.List;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.text.Names;

/** Two columns that may say where the patches lie. They are one and the same if it holds whole points. */
record CoordinatePair(Axes axes, int x, int y) {
    record Axes(Column x, Column y, boolean degrees) {}

    static final Axes DEGREES = new Axes(PatchColumns.LON, PatchColumns.LAT, true);
    static final Axes PLANE = new Axes(PatchColumns.X, PatchColumns.Y, false);
    static final List<Axes> KINDS =
            List.of(DEGREES, PLANE, new Axes(PatchColumns.EASTING, PatchColumns.NORTHING, false));

    boolean degrees() {
        return axes.degrees;
    }

    String describe(ColumnTable columns) {
        String first = Names.quote(columns.header().describe(x));
        return x == y ? first : first + " and " + Names.quote(columns.header().describe(y));
    }

    String unit() {
        return degrees() ? "km" : "the unit of the coordinates";
    }

    /** How the study would choose them. */
    String naming(ColumnTable columns) {
        return columns.table()
                .keys()
                .with("columns: {" + axes.x.key() + ": "
                        + Names.forYaml(columns.header().describe(x)) + ", " + axes.y.key() + ": "
                        + Names.forYaml(columns.header().describe(y)) + "}");
    }
}
