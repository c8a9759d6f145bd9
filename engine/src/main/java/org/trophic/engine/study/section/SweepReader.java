package org.trophic.engine.study.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.design.Grid;
import org.trophic.engine.study.design.ListedValues;
import org.trophic.engine.study.design.Range;
import org.trophic.engine.study.design.Values;
import org.trophic.engine.study.stored.Edition;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;
import org.trophic.engine.study.yaml.Node;

/** Reads the keys {@code sweep} and {@code replicates}. */
final class SweepReader {
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]{0,63}");
    private static final int MAX_VARIABLES = 64;
    private static final Set<String> COLUMNS = Set.of("scenario", "replicate", "status", "error", "message", "origin");

    private SweepReader() {}

    static Design read(Section study) {
        int replicates = study.find("replicates")
                .map(value -> value.whole(1, Limits.SCENARIOS))
                .orElse(1);
        List<Variable> variables = new ArrayList<>();
        double scenarios = replicates;
        for (Map.Entry<String, Value> entry :
                study.find("sweep").map(Value::entries).orElse(Map.of()).entrySet()) {
            if (variables.size() == MAX_VARIABLES) {
                throw entry.getValue().error("a sweep can have at most " + MAX_VARIABLES + " variables", "");
            }
            variables.add(variable(entry.getKey(), entry.getValue()));
            scenarios *= variables.get(variables.size() - 1).size();
        }
        if (scenarios > Limits.SCENARIOS) {
            throw study.get("sweep")
                    .error(
                            "the sweep has " + Numbers.count(scenarios) + " scenarios, more than the limit of "
                                    + Numbers.count(Limits.SCENARIOS),
                            "Use fewer points, or split the study.");
        }
        return new Grid(variables, replicates);
    }

    private static Variable variable(String name, Value value) {
        if (!NAME.matcher(name).matches()) {
            throw value.error(
                    Names.quote(name) + " cannot name a variable",
                    "Start with a letter, without the $, and use only letters, digits and _.");
        }
        if (COLUMNS.contains(name)) {
            throw value.error(
                    Names.quote(name) + " is already a column of the results", "Give the variable another name.");
        }
        if (value.isMapping()) {
            return new Variable(name, range(value, Bounds.ANY, Limits.SCENARIOS));
        }
        List<Node> values = value.node() instanceof Node.Sequence list ? list.items() : List.of(value.node());
        if (values.isEmpty() || value.isEmpty()) {
            throw value.error("the variable has no values", "Give a list, or {from, to, points}.");
        }
        return new Variable(name, new ListedValues(values));
    }

    static Values range(Value value, Bounds bounds, int mostPoints) {
        Section range = value.section("from", "to", "points", "scale");
        double from = range.get("from").number(bounds);
        double to = range.get("to").number(bounds);
        int points = range.get("points").whole(1, mostPoints);
        boolean logarithmic = range.find("scale")
                .map(scale -> scale.choice(List.of("linear", "log")).equals("log"))
                .orElse(false);
        if (logarithmic && Math.signum(from) * Math.signum(to) <= 0) {
            throw value.error(
                    "a log range cannot reach or cross zero, and this one runs from " + Numbers.format(from) + " to "
                            + Numbers.format(to),
                    "Start at a small positive number, or use scale: linear.");
        }
        if (points == 1 && from != to) {
            throw range.get("points")
                    .error("one point cannot span a range", "Use at least 2 points, or a list of one value.");
        }
        boolean snaps = value.context().edition != Edition.FIRST;
        return new Range(from, to, points, logarithmic, snaps, value.node().line());
    }
}
