package org.trophic.engine.model.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.trophic.engine.numeric.SparseRows;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.numeric.lanes.Formula;

/** A sparse square matrix of formulas. */
record FormulaMatrix(Sparsity sparsity, List<Formula> entries) {
    static FormulaMatrix of(int size, IntFunction<Map<Integer, Formula>> rowByColumn) {
        SparseRows places = new SparseRows(size);
        List<Formula> entries = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            new TreeMap<>(rowByColumn.apply(row)).forEach((column, entry) -> {
                places.add(column, 1);
                entries.add(entry);
            });
            places.endRow(1);
        }
        return new FormulaMatrix(places.build().sparsity(), entries);
    }
}
