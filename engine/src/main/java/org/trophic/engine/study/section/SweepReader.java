package org.trophic.engine.study.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Interval;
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

/** Reads the variables under the key {@code sweep}. */
final class SweepReader {
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]{0,63}");
    private static final Set<String> COLUMNS = Set.of("scenario", "replicate", "status", "error", "message", "origin");

    private SweepReader() {}

    /** Where each variable is defined, by its name. */
    static Map<String, Value> places(Section study) {
        return study.find("sweep").map(Value::entries).orElse(Map.of());
    }

    /** If they are {@code drawn}, a range needs no points. */
    static List<Variable> read(Section study, boolean drawn) {
        List<Variable> variables = new ArrayList<>();
        places(study).forEach((name, value) -> {
            if (variables.size() == Limits.VARIABLES) {
                throw value.error("a sweep can have at most " + Limits.VARIABLES + " variables", "");
            }
            checkName(name, value::error);
            variables.add(variable(name, value, drawn));
        });
        return variables;
    }

    /** {@code error} takes the problem and a suggestion. */
    static void checkName(String name, BiFunction<String, String, StudyException> error) {
        if (!NAME.matcher(name).matches()) {
            throw error.apply(
                    Names.quote(name) + " cannot name a variable",
                    "Start with a letter, without the $, and use only letters, digits and _.");
        }
        if (COLUMNS.contains(name)) {
            throw error.apply(
                    Names.quote(name) + " is already a column of the results", "Give the variable another name.");
        }
    }

    private static Variable variable(String name, Value value, boolean drawn) {
        if (value.isMapping()) {
            return new Variable(name, range(value, Bounds.ANY, Limits.SCENARIOS, drawn));
        }
        List<Node> values = value.node() instanceof Node.Sequence list ? list.items() : List.of(value.node());
        if (values.isEmpty() || value.isEmpty()) {
            throw value.error("the variable has no values", "Give a list, or {from, to, points}.");
        }
        return new Variable(name, new ListedValues(values));
    }

    static Values range(Value value, Bounds bounds, int mostPoints) {
        return range(value, bounds, mostPoints, false);
    }

    private static Values range(Value value, Bounds bounds, int mostPoints, boolean drawn) {
        Section range = value.section("from", "to", "points", "scale");
        double from = range.get("from").number(bounds);
        double to = range.get("to").number(bounds);

        boolean logarithmic = range.find("scale")
                .map(scale -> scale.choice(List.of("linear", "log")).equals("log"))
                .orElse(false);
        if (logarithmic && Math.signum(from) * Math.signum(to) <= 0) {
            throw value.error(
                    "a log range cannot reach or cross zero, and this one runs from " + Numbers.format(from) + " to "
                            + Numbers.format(to),
                    "Start at a small positive number, or use scale: linear.");
        }
        if (drawn && !range.has("points")) {
            return new Interval(from, to, logarithmic, value.node().line());
        }
        int points = range.get("points").whole(1, mostPoints);
        if (drawn) {
            value.note("only its " + Numbers.count(points) + " points are drawn; without 'points', the whole range is");
        }
        if (points == 1 && from != to) {
            throw range.get("points")
                    .error("one point cannot span a range", "Use at least 2 points, or a list of one value.");
        }
        boolean snaps = value.context().edition != Edition.FIRST;
        return new Range(from, to, points, logarithmic, snaps, value.node().line());
    }
}
