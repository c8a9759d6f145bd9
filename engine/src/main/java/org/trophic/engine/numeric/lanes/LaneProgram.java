package org.trophic.engine.numeric.lanes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophic.engine.numeric.PreciseVector;

/** Formulas as a list of steps, each one loop over the lanes in double-double precision. */
public final class LaneProgram {
    /** The numbers are those of registers. The inputs come first, then 0 and 1. */
    private record Step(Formula.Operation operation, int target, int left, int right) {}

    private final int inputs;
    private final List<Step> steps = new ArrayList<>();
    private final int[] results;
    private int registers;

    public LaneProgram(int inputs, List<Formula> formulas) {
        this.inputs = inputs;
        registers = inputs + 2;
        Map<Formula, Integer> readers = new HashMap<>();
        List<Formula> order = new ArrayList<>();
        formulas.forEach(formula -> visit(formula, readers, order));
        Map<Formula, Integer> places = new HashMap<>();
        // A register is used again once its last reader is done, so that the work stays in the cache.
        Deque<Integer> free = new ArrayDeque<>();
        for (Formula formula : order) {
            if (formula.operands.isEmpty()) {
                places.put(formula, registerOfLeaf(formula));
                continue;
            }
            int target = free.isEmpty() ? registers++ : free.pop();
            int[] sources = formula.operands.stream()
                    .mapToInt(operand -> requireNonNull(places.get(operand)))
                    .toArray();
            places.put(formula, target);
            steps.add(new Step(formula.operation, target, sources[0], sources[sources.length - 1]));
            for (Formula operand : formula.operands) {
                if (readers.merge(operand, -1, Integer::sum) == 0 && !operand.operands.isEmpty()) {
                    free.push(requireNonNull(places.get(operand)));
                }
            }
        }
        results = formulas.stream()
                .mapToInt(formula -> requireNonNull(places.get(formula)))
                .toArray();
    }

    private static void visit(Formula formula, Map<Formula, Integer> readers, List<Formula> order) {
        if (readers.merge(formula, 1, Integer::sum) == 1) {
            formula.operands.forEach(operand -> visit(operand, readers, order));
            order.add(formula);
        }
    }

    private int registerOfLeaf(Formula leaf) {
        return switch (leaf.operation) {
            case ZERO -> inputs;
            case ONE -> inputs + 1;
            default -> leaf.input;
        };
    }

    /** Each run reads what {@code values}, one for each input, then hold. */
    public Evaluator on(PreciseVector[] values) {
        return new Evaluator(values);
    }

    /** The program with the memory to run it, for one thread. */
    public final class Evaluator {
        /** By formula and lane, after {@link #run}. They may be inputs or share their arrays, so they must not be changed. */
        public final double[][] high;

        public final double[][] low;

        private final PreciseVector[] memory;

        private Evaluator(PreciseVector[] values) {
            memory = Arrays.copyOf(values, registers);
            for (int register = inputs; register < registers; register++) {
                memory[register] = PreciseVector.zero(values[0].size());
            }
            Arrays.fill(memory[inputs + 1].high(), 1);
            high = new double[results.length][];
            low = new double[results.length][];
            for (int result = 0; result < results.length; result++) {
                high[result] = memory[results[result]].high();
                low[result] = memory[results[result]].low();
            }
        }

        public void run() {
            for (Step step : steps) {
                PreciseVector target = memory[step.target];
                PreciseVector left = memory[step.left];
                PreciseVector right = memory[step.right];
                switch (step.operation) {
                    case SUM -> PreciseLanes.sum(target, left, 1, right);
                    case DIFFERENCE -> PreciseLanes.sum(target, left, -1, right);
                    case PRODUCT -> PreciseLanes.product(target, left, right);
                    case RECIPROCAL -> PreciseLanes.reciprocal(target, left);
                    case MAGNITUDE -> PreciseLanes.magnitude(target, left);
                    case POWER -> PreciseLanes.power(target, left, right.high());
                    default -> throw new IllegalStateException(step.operation + " takes no step");
                }
            }
        }
    }
}
