package org.trophic.engine.study.section;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Combinations;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.design.Interval;
import org.trophic.engine.study.design.TableValues;
import org.trophic.engine.study.stored.Edition;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.ReadContext;
import org.trophic.engine.study.value.Section;

/**
 * Every structure that a sweep visits. Most variables only change numbers; the few that change a structure, such as the
 * perturbed species, are found by reading the study, which is then read once for each combination of their values.
 */
public final class Setups {
    private final Combinations combinations;
    private final List<Setup> all;

    private Setups(Combinations combinations, List<Setup> all) {
        this.combinations = combinations;
        this.all = all;
    }

    static Setups read(Section study, Design design, Supplier<Setup> reader) {
        ReadContext context = study.whole().context();
        BitSet structural = new BitSet();
        if (context.stored != null) {
            context.stored.summary().structuralVariables().forEach(structural::set);
        }
        while (true) {
            Combinations combinations = Combinations.of(design, structural, Limits.SETUPS);
            if (combinations.count() > Limits.SETUPS) {
                throw tooMany(study, design, combinations);
            }
            try {
                List<Setup> all = new ArrayList<>();
                for (int combination = 0; combination < combinations.count(); combination++) {
                    context.enter(combination, combinations.choices(combination));
                    all.add(reader.get());
                }
                return new Setups(combinations, List.copyOf(all));
            } catch (ReadContext.Undecided undecided) {
                if (design.variables().get(undecided.variable).values() instanceof Interval) {
                    throw DesignReader.error(
                            study,
                            design,
                            undecided.variable,
                            "as " + undecided.key
                                    + " the variable changes a scenario's structure, so it cannot be drawn from a whole range",
                            "List its values, or give the range its points.");
                }
                structural.set(undecided.variable);
            }
        }
    }

    private static StudyException tooMany(Section study, Design design, Combinations combinations) {
        List<Variable> variables =
                combinations.variables().stream().map(design.variables()::get).toList();
        String count = combinations.ofTable().size() > Limits.SETUPS
                ? "more combinations"
                : Numbers.count(combinations.count()) + " combinations, more";
        return variables.stream()
                .flatMap(variable -> variable.values() instanceof TableValues cells
                        ? cells.table().strayText(cells.column()).stream()
                        : Stream.empty())
                .findFirst()
                .orElseGet(() -> study.find("sweep")
                        .orElse(study.whole())
                        .error(
                                "the variables that change a scenario's structure ("
                                        + variables.stream().map(Variable::name).collect(Collectors.joining(", "))
                                        + ") have " + count + " than the limit of " + Numbers.count(Limits.SETUPS),
                                "Split the study."));
    }

    /** For the same design with other pages of its table. */
    Setups in(Design design) {
        return new Setups(combinations.in(design), all);
    }

    public List<Setup> all() {
        return all;
    }

    public int indexOf(long scenario) {
        return combinations.indexOf(scenario);
    }

    Combinations combinations() {
        return combinations;
    }

    Rosters rosters(Map<Output, List<Field>> outputs, Edition edition) {
        return all.size() > 1 && edition.linesUpByName()
                ? Rosters.of(
                        all, outputs.values().stream().flatMap(List::stream).toList())
                : Rosters.NONE;
    }

    List<Shape> shapes(Set<Output> outputs) {
        return all.stream().map(setup -> Shape.of(setup, outputs)).toList();
    }
}
