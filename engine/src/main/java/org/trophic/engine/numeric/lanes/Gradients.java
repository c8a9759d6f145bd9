package org.trophic.engine.numeric.lanes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Differentiates formulas, so that an equation is stated without its Jacobian. */
public final class Gradients {
    private final Map<Formula, Map<Integer, Formula>> known = new HashMap<>();

    public Gradients(List<Formula> variables) {
        for (int place = 0; place < variables.size(); place++) {
            known.put(variables.get(place), Map.of(place, Formula.ONE));
        }
    }

    /** The derivative by each variable that the formula holds, under the variable's place in the list. */
    public Map<Integer, Formula> of(Formula formula) {
        Map<Integer, Formula> gradient = known.get(formula);
        if (gradient == null) {
            gradient = new TreeMap<>();
            for (int operand = 0; operand < formula.operands.size(); operand++) {
                addThrough(operand, formula, gradient);
            }
            known.put(formula, gradient);
        }
        return gradient;
    }

    /** The chain rule. */
    private void addThrough(int operand, Formula formula, Map<Integer, Formula> gradient) {
        Map<Integer, Formula> inner = of(formula.operands.get(operand));
        if (inner.isEmpty()) {
            return;
        }
        Formula outer = slope(formula, operand);
        boolean falls = formula.operation == Formula.Operation.RECIPROCAL
                || (formula.operation == Formula.Operation.DIFFERENCE && operand == 1);
        inner.forEach((variable, derivative) -> {
            Formula soFar = gradient.getOrDefault(variable, Formula.ZERO);
            Formula term = outer.times(derivative);
            gradient.put(variable, falls ? soFar.minus(term) : soFar.plus(term));
        });
    }

    /** By one operand, without the sign. */
    private static Formula slope(Formula formula, int operand) {
        List<Formula> operands = formula.operands;
        return switch (formula.operation) {
            case SUM, DIFFERENCE -> Formula.ONE;
            case PRODUCT -> operands.get(1 - operand);
            case RECIPROCAL -> formula.times(formula);
            case POWER -> operands.get(1).times(formula).times(operands.get(0).reciprocal());
            default -> throw new IllegalArgumentException(formula.operation + " has no derivative");
        };
    }
}
