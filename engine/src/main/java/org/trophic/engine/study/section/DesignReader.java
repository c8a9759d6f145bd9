package org.trophic.engine.study.section;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.design.Drawn;
import org.trophic.engine.study.design.Sample;
import org.trophic.engine.study.design.TableRows;
import org.trophic.engine.study.design.TableSummary;
import org.trophic.engine.study.design.TableValues;
import org.trophic.engine.study.table.DesignTable;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.ReadContext;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads the keys {@code design} and {@code replicates}, and so decides which scenarios the variables make. */
final class DesignReader {
    /** Where a resolution keeps the summary of the table. */
    static final String TABLE = "design";

    private DesignReader() {}

    static Design read(Section study) {
        int replicates = study.find("replicates")
                .map(value -> value.whole(1, Limits.SCENARIOS))
                .orElse(1);
        Section design = study.section("design", "kind", "points", "table");
        ReadContext context = study.whole().context();
        if (design.has("table")) {
            design.forbid("kind", "a design has either a kind or a table", "Remove one of the two.");
            design.forbid("points", "a table has a point for each of its rows", "Remove the key.");
        } else if (study.has("design")) {
            if (context.files.params().isPresent()) {
                throw design.whole()
                        .error(
                                "the study draws its own values, so it takes no table of parameters",
                                "Leave out the design, or the table.");
            }
            return new Design(drawn(study, design, replicates), List.of(), replicates);
        }
        Sample sample = table(context, design).map(Sample.class::cast).orElse(Sample.NONE);
        List<Variable> grid = SweepReader.read(study, false);
        if (sample instanceof TableRows table) {
            grid = beside(table, grid, study);
        }
        double scenarios =
                grid.stream().mapToDouble(Variable::size).reduce((double) replicates * sample.size(), (a, b) -> a * b);
        checkSize(scenarios, study.find("sweep").orElse(design.whole()));
        return new Design(sample, grid, replicates);
    }

    private static Drawn drawn(Section study, Section design, int replicates) {
        Drawn.Kind kind = Drawn.Kind.labelled(design.get("kind")
                .choice(Arrays.stream(Drawn.Kind.values())
                        .map(Drawn.Kind::label)
                        .toList()));
        Value points = design.get("points");
        int count = points.whole(kind == Drawn.Kind.SENSITIVITY ? 2 : 1, Limits.SCENARIOS);
        List<Variable> variables = SweepReader.read(study, true);
        if (variables.isEmpty()) {
            throw design.whole()
                    .error(
                            "the design has no variables to draw",
                            "Give them under 'sweep', as in d: {from: 0.01, to: 100, scale: log}.");
        }
        checkSize((double) count * kind.block(variables.size()) * replicates, points);
        boolean seedIsSwept = study.prose("seed").orElse("").startsWith("$");
        return new Drawn(kind, variables, count, seedIsSwept ? SetupReader.USUAL_SEED : SetupReader.seed(study));
    }

    /** A table that is given beside the study stands in for the one that it names. */
    private static Optional<TableRows> table(ReadContext context, Section design) {
        if (context.stored != null) {
            return context.stored.input(TABLE, TableSummary.class).map(TableRows::stored);
        }
        return context.files
                .params()
                .map(path -> DesignTable.given(context, path))
                .or(() -> design.find("table").map(DesignTable::named));
    }

    /** The variables that are left to cross with the table, whose columns replace those of the same name. */
    private static List<Variable> beside(TableRows table, List<Variable> swept, Section study) {
        Set<String> columns = new HashSet<>();
        for (Variable column : table.variables()) {
            int place = columns.size();
            SweepReader.checkName(column.name(), (problem, suggestion) -> table.error(0, place, problem, suggestion));
            if (!columns.add(column.name())) {
                throw table.error(0, place, "two columns have this name", "Keep one of the two.");
            }
        }
        SweepReader.places(study).forEach((name, place) -> {
            if (columns.contains(name)) {
                place.note("the column of " + Names.quote(table.summary().name()) + " takes its place");
            }
        });
        return swept.stream()
                .filter(variable -> !columns.contains(variable.name()))
                .toList();
    }

    private static void checkSize(double scenarios, Value place) {
        if (scenarios > Limits.SCENARIOS) {
            throw place.error(
                    "the sweep has " + Numbers.count(scenarios) + " scenarios, more than the limit of "
                            + Numbers.count(Limits.SCENARIOS),
                    "Use fewer points, or split the study.");
        }
    }

    /** An error at the place where a variable is defined. */
    static StudyException error(Section study, Design design, int variable, String problem, String suggestion) {
        Variable defined = design.variables().get(variable);
        return defined.values() instanceof TableValues cells
                ? cells.table().error(0, cells.column(), problem, suggestion)
                : requireNonNull(SweepReader.places(study).get(defined.name())).error(problem, suggestion);
    }
}
