package org.trophic.engine.study.landscape;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.value.Value;

/** Reads distances that the study lists itself: a matrix, or one of its triangles with or without the diagonal. */
final class InlineDistances {
    private InlineDistances() {}

    private static double distance(Value cell) {
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        return cell.isWord() && ListedDistances.saysNoWay(cell.text())
                ? Double.POSITIVE_INFINITY
                : cell.number(Bounds.NOT_NEGATIVE);
    }

    static PatchDistances read(Value list, Patches known) {
        List<Value> rows = list.items();
        if (rows.isEmpty() || !rows.stream().allMatch(Value::isList)) {
            throw list.error("expected a matrix or a file", "Write a list of rows, as in [[0, 5], [5, 0]].");
        }
        Patches.checkCount(rows.size(), list::error);
        List<double[]> cells = rows.stream()
                .map(row -> row.items().stream()
                        .mapToDouble(InlineDistances::distance)
                        .toArray())
                .toList();
        int count = cells.size();
        int shortest = cells.stream().mapToInt(row -> row.length).min().orElseThrow();
        boolean lower = shortest <= 1 && IntStream.range(0, count).allMatch(i -> cells.get(i).length == shortest + i);
        boolean upper = !lower
                && shortest <= 1
                && IntStream.range(0, count).allMatch(i -> cells.get(count - 1 - i).length == shortest + i);
        // Without its diagonal, a triangle has an empty row or lacks one.
        boolean lacksRow = (lower || upper)
                && shortest == 1
                && (known.isKnown() ? known.count() == count + 1 : cells.get(lower ? 0 : count - 1)[0] > 0);
        int size = count + (lacksRow ? 1 : 0);
        int firstRow = lacksRow && lower ? 1 : 0;
        Patches patches = known.orElse(size, list, list::error);
        double[][] values = new double[size][size];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int i = 0; i < count; i++) {
            double[] row = cells.get(i);
            if (!lower && !upper && row.length != size) {
                throw rows.get(i)
                        .error(
                                "expected " + size + " distances, one for each patch, but found " + row.length,
                                "Give the whole matrix, or one of its triangles.");
            }
            System.arraycopy(row, 0, values[firstRow + i], upper ? size - row.length : 0, row.length);
        }
        return new ListedDistances(patches, false, "Fill it in: every pair needs one, or inf where no way leads.")
                .ofMatrix(
                        values,
                        IntStream.range(0, size).toArray(),
                        row -> rows.get(Math.max(0, Math.min(count - 1, row - firstRow)))::error);
    }
}
