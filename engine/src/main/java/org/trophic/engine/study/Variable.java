package org.trophic.engine.study;

import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.study.design.Values;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.yaml.Node;

/** A swept variable. Its values are computed on demand, so a range of any length takes no memory. */
public final class Variable {
    private final String name;
    private final Values values;
    private final boolean numeric;

    @ApiStatus.Internal
    public Variable(String name, Values values) {
        this.name = name;
        this.values = values;
        numeric = !Double.isNaN(values.number(values.extremes()[1]));
    }

    public String name() {
        return name;
    }

    public int size() {
        return values.size();
    }

    public boolean isNumeric() {
        return numeric;
    }

    /** Whether its values are best shown on a logarithmic axis. */
    public boolean isLogarithmic() {
        return values.isLogarithmic();
    }

    /** NaN if the value is not a number. */
    public double number(int index) {
        return values.number(index);
    }

    public String json(int index) {
        return numeric ? Numbers.format(number(index)) : values.json(index);
    }

    /** The value as plain text, for a table cell or a legend. */
    public String label(int index) {
        if (!Double.isNaN(number(index))) {
            return Numbers.format(number(index));
        }
        return values.node(index) instanceof Node.Scalar scalar
                ? scalar.text()
                : values.node(index).json().replace("\"", "");
    }

    @ApiStatus.Internal
    public Values values() {
        return values;
    }
}
