package org.trophic.engine.model.lanes;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trophic.engine.model.lanes.Terms.Kind;
import org.trophic.engine.numeric.lanes.Formula;

/** The terms of a {@link Structure}, by kind and population. */
final class TermTable {
    /** {@code value} is the formula for the input with that number. */
    record Term(int other, int input, Formula value) {}

    private final Map<Kind, Map<Integer, List<Term>>> terms = new EnumMap<>(Kind.class);

    TermTable(Structure structure) {
        int input = 0;
        for (Terms.Form form : List.of(structure.local(), structure.movement())) {
            for (int term = 0; term < form.size(); term++, input++) {
                terms.computeIfAbsent(form.kind(term), kind -> new HashMap<>())
                        .computeIfAbsent(form.population(term), p -> new ArrayList<>())
                        .add(new Term(form.other(term), input, Formula.input(input)));
            }
        }
    }

    List<Term> of(Kind kind, int population) {
        return terms.getOrDefault(kind, Map.of()).getOrDefault(population, List.of());
    }

    boolean has(Kind kind) {
        return terms.containsKey(kind);
    }

    boolean has(Kind kind, int population) {
        return !of(kind, population).isEmpty();
    }

    Formula sum(Kind kind, int population) {
        return sum(kind, population, Term::value);
    }

    /** Of each term's value times the factor of its other population. */
    Formula sum(Kind kind, int population, Formula[] factors) {
        return sum(kind, population, term -> term.value.times(factors[term.other]));
    }

    Formula sum(Kind kind, int population, Function<Term, Formula> summand) {
        return of(kind, population).stream().map(summand).reduce(Formula.ZERO, Formula::plus);
    }
}
