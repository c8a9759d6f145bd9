package org.trophic.engine.study.design;

import java.util.List;

/**
 * All that reading a study needs to know of its table. It is stored with a sweep and travels with every batch, so it does not
 * grow with the rows.
 *
 * @param name what messages call the table
 * @param structures the cells of the columns that change a scenario's structure, once for each combination that occurs
 */
public record TableSummary(String name, int rows, List<Column> columns, List<List<String>> structures) {
    /** A column of text has no extremes, and zeros in their place. */
    public record Column(String name, boolean text, double least, int leastRow, double largest, int largestRow) {}

    public TableSummary withStructures(List<List<String>> others) {
        return new TableSummary(name, rows, columns, others);
    }
}
