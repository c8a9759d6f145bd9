package org.trophic.engine.study.design;

import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.yaml.Node;

/** A range without points, to be drawn from. Its values are so many that they pass for a continuum. */
public final class Interval implements Values {
    private final double from;
    private final double to;
    private final boolean logarithmic;
    private final int line;
    private final double start;
    private final double end;

    public Interval(double from, double to, boolean logarithmic, int line) {
        this.from = from;
        this.to = to;
        this.logarithmic = logarithmic;
        this.line = line;
        start = logarithmic ? StrictMath.log(Math.abs(from)) : from;
        end = logarithmic ? StrictMath.log(Math.abs(to)) : to;
    }

    @Override
    public int size() {
        return Drawn.CELLS;
    }

    /** The middle of a cell, but the ends themselves in the outer two, which is where bounds are checked. */
    @Override
    public double number(int index) {
        if (index == 0 || index == Drawn.CELLS - 1) {
            return index == 0 ? from : to;
        }
        double share = (index + 0.5) / Drawn.CELLS;
        double between = start * (1 - share) + end * share;
        double value = logarithmic ? Math.copySign(StrictMath.exp(between), from) : between;
        return Math.max(Math.min(from, to), Math.min(Math.max(from, to), value));
    }

    @Override
    public Node node(int index) {
        return new Node.Scalar(Numbers.format(number(index)), false, line);
    }

    @Override
    public boolean isLogarithmic() {
        return logarithmic;
    }

    @Override
    public int[] extremes() {
        return from <= to ? new int[] {0, Drawn.CELLS - 1} : new int[] {Drawn.CELLS - 1, 0};
    }
}
