package org.trophic.engine.solver;

/** Numbers the entries of a symmetric matrix, each pair once. */
final class Triangle {
    private Triangle() {}

    static int size(int rows) {
        return rows * (rows + 1) / 2;
    }

    static int index(int p, int q) {
        return p >= q ? size(p) + q : size(q) + p;
    }
}
