package org.trophic.engine.model.lanes;

import static org.trophic.engine.numeric.lanes.Formula.ONE;
import static org.trophic.engine.numeric.lanes.Formula.ZERO;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trophic.engine.model.lanes.Terms.Kind;
import org.trophic.engine.numeric.lanes.Formula;
import org.trophic.engine.numeric.lanes.Gradients;
import org.trophic.engine.setup.Dispersal.Signal;

/** The equation of {@code Metacommunity}, {@code LocalDynamics} and {@code DensityDependence}, as formulas. Arrays go by population. */
final class Equation {
    final TermTable terms;
    final Formula[] biomass;

    /** dB/dt without the pace, under passive dispersal. */
    final Formula[] change;

    private final Structure structure;
    private final Gradients gradients;
    private final Formula[] gains;
    private final Formula[] predation;
    private final Formula[] perCapita;
    private final Formula[] emigration;

    Equation(Structure structure) {
        this.structure = structure;
        terms = new TermTable(structure);
        biomass = each(p -> Formula.input(structure.biomassInput(p)));
        gradients = new Gradients(List.of(biomass));
        Formula[] exposure = each(p -> biomass[p].toThe(terms.sum(Kind.HILL_EXCESS, 0)));
        Formula[] supply = each(p -> exposure[p].times(biomass[p]));
        Formula[] searching = each(p -> ONE.plus(terms.sum(Kind.INTERFERENCE, p, biomass))
                .plus(terms.sum(Kind.SATURATION, p, supply))
                .reciprocal());
        Formula[] demand = each(p -> searching[p].times(biomass[p]));
        gains = each(p -> searching[p].times(terms.sum(Kind.GAIN, p, supply)));
        predation = each(p -> exposure[p].times(terms.sum(Kind.LOSS, p, demand)));
        perCapita = each(p -> terms.sum(Kind.GROWTH, p)
                .plus(terms.sum(Kind.EFFECT, p, biomass))
                .plus(gains[p])
                .minus(predation[p]));
        emigration = each(p -> terms.sum(Kind.LEAVING, p));
        change = each(
                p -> biomass[p].times(perCapita[p].minus(emigration[p])).plus(terms.sum(Kind.ARRIVING, p, biomass)));
    }

    private Formula[] each(IntFunction<Formula> formula) {
        Formula[] formulas = new Formula[structure.index().size()];
        Arrays.setAll(formulas, formula);
        return formulas;
    }

    boolean isLinear() {
        return !terms.has(Kind.SATURATION) && !terms.has(Kind.INTERFERENCE) && !terms.has(Kind.HILL_EXCESS);
    }

    /** 0 at the equilibrium without dispersal. */
    Formula imbalanceAlone(int p) {
        return terms.has(Kind.RESTS_AS_OBSERVED, p)
                ? terms.sum(Kind.OBSERVED, p).minus(biomass[p])
                : perCapita[p];
    }

    Map<Integer, Formula> gradient(Formula formula) {
        return gradients.of(formula);
    }

    /** The matrix of {@code Newton}, which solves per capita unless feeding is linear. */
    Map<Integer, Formula> newtonRow(int p) {
        return derivative(p, isLinear() ? perCapita[p] : perCapita[p].minus(change[p].times(biomass[p].reciprocal())));
    }

    /** The Jacobian under passive dispersal, without the pace. {@code shifts} is 0 where dispersal shifts no biomass, else 1. */
    Map<Integer, Formula> rowAtRest(int p, Formula shifts) {
        return derivative(p, shifts.times(perCapita[p]));
    }

    /** The gradient of {@link #change} at this growth per capita. One that stays put has none at rest, and that 0 is kept exact. */
    private Map<Integer, Formula> derivative(int p, Formula growth) {
        Map<Integer, Formula> row = new TreeMap<>();
        add(row, biomass[p], gradients.of(perCapita[p]));
        if (terms.has(Kind.LEAVING, p) || terms.has(Kind.ARRIVING, p)) {
            row.merge(p, growth.minus(emigration[p]), Formula::plus);
        }
        terms.of(Kind.ARRIVING, p).forEach(route -> row.merge(route.other(), route.value(), Formula::plus));
        return row;
    }

    /** What density dependence adds to the {@link #rowAtRest}, by population. */
    List<Map<Integer, Formula>> dependence() {
        List<Map<Integer, Formula>> responses =
                IntStream.range(0, biomass.length).mapToObj(this::response).toList();
        return IntStream.range(0, biomass.length)
                .mapToObj(p -> {
                    Map<Integer, Formula> row = new TreeMap<>();
                    add(row, ZERO.minus(emigration[p]), responses.get(p));
                    terms.of(Kind.ARRIVING, p).forEach(route -> add(row, route.value(), responses.get(route.other())));
                    return row;
                })
                .toList();
    }

    /** The gradient of B·F less that of B. */
    private Map<Integer, Formula> response(int p) {
        Map<Integer, Formula> weighted = new TreeMap<>();
        Formula weights = structure.passive() ? ONE : ZERO;
        for (int i = 0; i < structure.signals().size(); i++) {
            Signal signal = structure.signals().get(i);
            Formula level = level(signal, p);
            if (!level.isZero()) {
                Formula half = Formula.input(
                        structure.halfSaturationInput(i, structure.index().speciesOf(p)));
                Formula slope = (signal == Signal.PREY ? ZERO.minus(ONE) : half)
                        .times(ONE.plus(half).reciprocal());
                // A signal counts relative to its level, which a demographic weight cancels.
                add(weighted, structure.demographic() ? slope : slope.times(level.reciprocal()), gradients.of(level));
                weights = weights.plus(structure.demographic() ? level : ONE);
            }
        }
        Map<Integer, Formula> response = new TreeMap<>();
        add(response, biomass[p].times(weights.reciprocal()), weighted);
        return response;
    }

    private Formula level(Signal signal, int p) {
        Kind kind = switch (signal) {
            case SELF -> Kind.EFFECT;
            case PREY -> Kind.GAIN;
            case PREDATOR -> Kind.LOSS;
        };
        return terms.sum(
                kind,
                p,
                term -> (signal == Signal.SELF
                                ? term.other() == p
                                : structure.index().shareAPatch(p, term.other()))
                        ? size(term)
                        : ZERO);
    }

    private Formula size(TermTable.Term term) {
        return term.value().magnitude().times(biomass[term.other()]);
    }

    Formula pace(int p) {
        return terms.sum(Kind.PACE, structure.index().speciesOf(p));
    }

    /** Emigration plus immigration. */
    Formula dispersalTurnover(int p) {
        return emigration[p].times(biomass[p]).plus(terms.sum(Kind.ARRIVING, p, biomass));
    }

    /** All other gains plus losses. */
    Formula localTurnover(int p) {
        return biomass[p].times(terms.sum(Kind.GROWTH, p)
                .magnitude()
                .plus(terms.sum(Kind.EFFECT, p, this::size))
                .plus(gains[p])
                .plus(predation[p]));
    }

    static void add(Map<Integer, Formula> row, Formula factor, Map<Integer, Formula> other) {
        if (!factor.isZero()) {
            other.forEach((column, entry) -> row.merge(column, factor.times(entry), Formula::plus));
        }
    }
}
