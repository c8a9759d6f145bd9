package org.trophic.engine.study.landscape;

import java.util.Arrays;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.TableLayout;
import org.trophic.engine.study.text.Bounds;

/** Reads a list of links without a known header, by the order of its columns: from, to, weight and length. */
final class BareLinks {
    private static final double LARGEST_USUAL_WEIGHT = 10;

    private BareLinks() {}

    static PatchLinks read(DataTable table, Patches known) {
        BareList list = BareList.of(TableLayout.withoutHeader(table), known);
        int width = list.width();
        if (width < 2 || width > (list.headed() ? 2 : LinkFile.MAX_BARE_COLUMNS)) {
            throw table.error(
                    list.top(),
                    "found neither the columns from and to, nor a matrix",
                    "Name the two columns from and to, in the file or as in "
                            + table.keys()
                                    .with("header: " + list.headed() + ", columns: {from: column 1, to: column 2}")
                            + ". A matrix needs a row and a column for each patch, and 0 on its diagonal.");
        }
        if (width > 2) {
            table.note("the columns have no header, and are read as from, to"
                    + (width > 3 ? ", weight and length" : " and weight"));
        }
        ListedLinks links = new ListedLinks(list.patches(known));
        for (DataTable.Row row : list.rows()) {
            double weight = width > 2 ? Cells.weight(table, row, 2) : 1;
            double length = width > 3 && weight > 0 ? table.number(row, 3, Bounds.NOT_NEGATIVE) : 1;
            links.add(row.cell(0), row.cell(1), weight, length, Place.of(table, row));
        }
        PatchLinks found = links.finish(false);
        if (width == 3 && found.hasWeights()) {
            warnIfDistances(table, found);
        }
        return found;
    }

    /** Conefor's files of distances and of probabilities look alike. Read as weights, the farthest pair would exchange the most. */
    private static void warnIfDistances(DataTable table, PatchLinks links) {
        String advice = "If column 3 holds distances, put the file under 'distances', or write "
                + table.keys().with("header: false, columns: {from: column 1, to: column 2, length: column 3}") + ".";
        boolean everyPair = links.patches() > 2 && 2L * links.size() >= (long) links.patches() * (links.patches() - 1);
        double largest = Arrays.stream(links.weights()).max().orElseThrow();
        if (largest > (everyPair ? 1 : LARGEST_USUAL_WEIGHT)) {
            table.warn("column 3 is read as weights, so a larger number means more movement. " + advice
                    + " To confirm the weights, head the columns from, to and weight");
        } else {
            table.keys().place().context().distanceNeeds().advise(advice, false);
        }
    }
}
