package org.trophic.engine.numeric.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Sparsity;

/**
 * The cheapest proof of stability, in lanes: J is stable if Σ w x² falls along every trajectory (Volterra's function), that is, if
 * W J + Jᵀ W is negative definite. The weights make the two effects between neighbours equal in size along a spanning tree, so
 * that feeding links cancel.
 */
public final class LaneVolterra {
    /** Relative to the largest term, with a diagonal of 1: how far the matrix must be from indefinite, to be clear of rounding. */
    private static final double MARGIN = 1e-12;

    /** {@code down} is the entry for the parent's effect on the child, and {@code up} that for the child's on the parent. */
    private record Branch(int parent, int child, int down, int up) {}

    /** What depends only on where J has entries. */
    public static final class Plan {
        private final Sparsity sparsity;
        private final Elimination symmetric;
        private final List<Branch> tree = new ArrayList<>();

        /** The tree takes the {@code preferred} pairs first. Null if the proof would take too long, or J lacks a diagonal entry. */
        public static @Nullable Plan of(Sparsity sparsity, BiPredicate<Integer, Integer> preferred) {
            List<Elimination.Term> terms = new ArrayList<>();
            for (int p = 0; p < sparsity.size(); p++) {
                if (sparsity.find(p, p) < 0) {
                    return null;
                }
                for (int entry = sparsity.start(p); entry < sparsity.end(p); entry++) {
                    terms.add(new Elimination.Term(p, sparsity.column(entry), entry));
                    if (sparsity.column(entry) != p) {
                        terms.add(new Elimination.Term(sparsity.column(entry), p, entry));
                    }
                }
            }
            Elimination symmetric = Elimination.of(sparsity.size(), terms);
            return symmetric == null ? null : new Plan(sparsity, symmetric, preferred);
        }

        private Plan(Sparsity sparsity, Elimination symmetric, BiPredicate<Integer, Integer> preferred) {
            this.sparsity = sparsity;
            this.symmetric = symmetric;
            BitSet reached = new BitSet();
            Deque<Branch> offered = new ArrayDeque<>();
            for (int root = 0; root < sparsity.size(); root = reached.nextClearBit(root)) {
                reach(root, reached, offered, preferred);
                while (!offered.isEmpty()) {
                    Branch branch = offered.pop();
                    if (!reached.get(branch.child)) {
                        tree.add(branch);
                        reach(branch.child, reached, offered, preferred);
                    }
                }
            }
        }

        private void reach(int p, BitSet reached, Deque<Branch> offered, BiPredicate<Integer, Integer> preferred) {
            reached.set(p);
            for (int up = sparsity.start(p); up < sparsity.end(p); up++) {
                int child = sparsity.column(up);
                Branch branch = new Branch(p, child, sparsity.find(child, p), up);
                if (branch.down >= 0 && preferred.test(p, child)) {
                    offered.addFirst(branch);
                } else if (branch.down >= 0) {
                    offered.addLast(branch);
                }
            }
        }
    }

    private final Plan plan;
    private final LaneLu factors;
    private final double[][] weights;
    private final double[][] scales;
    private final double[][] terms;

    public LaneVolterra(Plan plan, int lanes) {
        this.plan = plan;
        factors = new LaneLu(plan.symmetric, lanes);
        weights = new double[plan.sparsity.size()][lanes];
        scales = new double[weights.length][lanes];
        terms = new double[plan.sparsity.entries()][lanes];
    }

    /** The lanes for which the proof holds. The others may be stable too. */
    public boolean[] proveStable(double[][] jacobian) {
        setWeights(jacobian);
        double[] largest = setTerms(jacobian);
        for (int p = 0; p < weights.length; p++) {
            double[] diagonal = terms[plan.sparsity.find(p, p)];
            LaneMath.scaled(diagonal, 2, diagonal);
            LaneMath.addMultiple(diagonal, MARGIN, largest);
        }
        factors.factor(terms);
        // A diagonal entry of J that is not negative has left NaN.
        double[] worst = new double[largest.length];
        Arrays.fill(worst, Double.NEGATIVE_INFINITY);
        for (int p = 0; p < weights.length; p++) {
            LaneMath.keepHighest(worst, 1, factors.inversePivot(p));
        }
        boolean[] stable = new boolean[worst.length];
        for (int lane = 0; lane < stable.length; lane++) {
            stable[lane] = worst[lane] < 0;
        }
        return stable;
    }

    private void setWeights(double[][] jacobian) {
        for (double[] weight : weights) {
            Arrays.fill(weight, 1);
        }
        for (Branch branch : plan.tree) {
            double[] weight = weights[branch.child];
            LaneMath.quotient(weight, jacobian[branch.up], jacobian[branch.down]);
            LaneMath.magnitude(weight);
            LaneMath.multiply(weight, weights[branch.parent]);
        }
    }

    /** Those of W J, in units that give it a diagonal of −½. Returns the size of each lane's largest. */
    private double[] setTerms(double[][] jacobian) {
        Sparsity sparsity = plan.sparsity;
        for (int p = 0; p < weights.length; p++) {
            LaneMath.scaled(scales[p], -2, jacobian[sparsity.find(p, p)]);
            LaneMath.multiply(scales[p], weights[p]);
            LaneMath.invert(scales[p]);
            LaneMath.root(scales[p]);
            LaneMath.multiply(weights[p], scales[p]);
        }
        double[] largest = new double[weights[0].length];
        for (int p = 0; p < weights.length; p++) {
            for (int entry = sparsity.start(p); entry < sparsity.end(p); entry++) {
                LaneMath.product(terms[entry], jacobian[entry], weights[p], scales[sparsity.column(entry)]);
                LaneMath.keepLargest(largest, terms[entry]);
            }
        }
        return largest;
    }
}
