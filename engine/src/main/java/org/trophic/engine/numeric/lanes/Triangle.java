package org.trophic.engine.numeric.lanes;

/** Numbers the entries of a symmetric matrix, each pair once. */
public final class Triangle {
    private Triangle() {}

    public static int size(int rows) {
        return rows * (rows + 1) / 2;
    }

    public static int index(int p, int q) {
        return p >= q ? size(p) + q : size(q) + p;
    }
}
