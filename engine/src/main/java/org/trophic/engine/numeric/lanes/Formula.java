package org.trophic.engine.numeric.lanes;

import java.util.List;

/** An expression in numbered inputs, which a {@link LaneProgram} evaluates. Adding 0 or multiplying by 1 leaves no trace. */
@SuppressWarnings("ReferenceEquality") // a part that two formulas share is one object, and is evaluated once
public final class Formula {
    public static final Formula ZERO = new Formula(Operation.ZERO, -1);
    public static final Formula ONE = new Formula(Operation.ONE, -1);

    enum Operation {
        ZERO,
        ONE,
        INPUT,
        SUM,
        DIFFERENCE,
        PRODUCT,
        RECIPROCAL,
        MAGNITUDE,
        POWER
    }

    final Operation operation;
    final int input;
    final List<Formula> operands;

    private Formula(Operation operation, int input, Formula... operands) {
        this.operation = operation;
        this.input = input;
        this.operands = List.of(operands);
    }

    private static Formula of(Operation operation, Formula... operands) {
        return new Formula(operation, -1, operands);
    }

    public static Formula input(int number) {
        return new Formula(Operation.INPUT, number);
    }

    public boolean isZero() {
        return this == ZERO;
    }

    public Formula plus(Formula other) {
        return isZero() ? other : other.isZero() ? this : of(Operation.SUM, this, other);
    }

    public Formula minus(Formula other) {
        return other.isZero() ? this : of(Operation.DIFFERENCE, this, other);
    }

    public Formula times(Formula other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        return this == ONE ? other : other == ONE ? this : of(Operation.PRODUCT, this, other);
    }

    public Formula reciprocal() {
        return this == ONE ? ONE : of(Operation.RECIPROCAL, this);
    }

    /** It has no derivative, so it may hold no variable of {@link Gradients}. */
    public Formula magnitude() {
        return isZero() ? ZERO : of(Operation.MAGNITUDE, this);
    }

    /** For a positive base. The exponent is a plain double, is not negative, and holds no variable of {@link Gradients}. */
    public Formula toThe(Formula exponent) {
        return exponent.isZero() ? ONE : of(Operation.POWER, this, exponent);
    }
}
