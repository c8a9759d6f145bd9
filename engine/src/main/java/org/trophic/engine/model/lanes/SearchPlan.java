package org.trophic.engine.model.lanes;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.numeric.lanes.Formula;
import org.trophic.engine.numeric.lanes.LaneProgram;
import org.trophic.engine.numeric.lanes.LaneVolterra;

/**
 * The programs and eliminations of a {@link LaneSearch}, made once for a structure.
 *
 * @param alone finds the equilibrium without dispersal; null unless feeding is linear
 * @param linked finds the one with it
 * @param atRest gives the Jacobian's entries, then those under passive dispersal with and without the paces, each population's pace, and any flows
 * @param volterra null if that proof is not to be had
 */
record SearchPlan(
        Structure structure,
        TermTable terms,
        LaneNewton.@Nullable Plan alone,
        LaneNewton.Plan linked,
        LaneProgram atRest,
        Sparsity jacobian,
        Sparsity passiveJacobian,
        LaneVolterra.@Nullable Plan volterra) {

    /** A plan for many populations takes megabytes. */
    private static final int MAX_KEPT_TERMS = 20_000;

    /** With more, a batch has too few scenarios to repay the start of each loop. */
    private static final int MAX_TERMS = 4_000;

    private static final LoadingCache<Structure, Optional<SearchPlan>> KEPT = Caffeine.newBuilder()
            .maximumWeight(MAX_KEPT_TERMS)
            .<Structure, Optional<SearchPlan>>weigher((structure, plan) -> structure.inputs())
            .executor(Runnable::run)
            .build(SearchPlan::make);

    /** Empty if the general path would be quicker. */
    static Optional<SearchPlan> of(Structure structure) {
        return structure.local().size() == 0 || structure.terms() > MAX_TERMS ? Optional.empty() : KEPT.get(structure);
    }

    private static Optional<SearchPlan> make(Structure structure) {
        Equation equation = new Equation(structure);
        LaneNewton.Plan linked = LaneNewton.Plan.of(structure, p -> equation.change[p], equation::newtonRow);
        LaneNewton.Plan alone = equation.isLinear()
                ? LaneNewton.Plan.of(
                        structure, equation::imbalanceAlone, p -> equation.gradient(equation.imbalanceAlone(p)))
                : null;
        if (linked == null || (alone == null && equation.isLinear())) {
            return Optional.empty();
        }
        int size = structure.index().size();
        Formula shifts = Formula.input(structure.shiftsInput());
        List<Map<Integer, Formula>> passiveRows = IntStream.range(0, size)
                .mapToObj(p -> equation.rowAtRest(p, shifts))
                .toList();
        FormulaMatrix passive = paced(equation, List.of(passiveRows));
        FormulaMatrix jacobian =
                structure.signals().isEmpty() ? passive : paced(equation, List.of(passiveRows, equation.dependence()));
        List<Formula> formulas = new ArrayList<>(jacobian.entries());
        formulas.addAll(passive.entries());
        formulas.addAll(FormulaMatrix.of(size, passiveRows::get).entries());
        IntStream.range(0, size).mapToObj(equation::pace).forEach(formulas::add);
        if (structure.withFlows()) {
            IntStream.range(0, size).mapToObj(equation::dispersalTurnover).forEach(formulas::add);
            IntStream.range(0, size).mapToObj(equation::localTurnover).forEach(formulas::add);
        }
        return Optional.of(new SearchPlan(
                structure,
                equation.terms,
                alone,
                linked,
                new LaneProgram(structure.inputs(), formulas),
                jacobian.sparsity(),
                passive.sparsity(),
                LaneVolterra.Plan.of(passive.sparsity(), structure.index()::shareAPatch)));
    }

    /** The sum of matrices that are given row by row, each row times its pace. */
    private static FormulaMatrix paced(Equation equation, List<List<Map<Integer, Formula>>> parts) {
        return FormulaMatrix.of(equation.biomass.length, p -> {
            Map<Integer, Formula> row = new TreeMap<>();
            parts.forEach(part -> Equation.add(row, Formula.ONE, part.get(p)));
            row.replaceAll((column, entry) -> equation.pace(p).times(entry));
            return row;
        });
    }
}
