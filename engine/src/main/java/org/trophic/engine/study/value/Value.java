package org.trophic.engine.study.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.TableValues;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.yaml.Node;
import org.trophic.engine.study.yaml.Slip;

/** A node at a known place in a study, read as what that place expects. Every failure names the place. */
public final class Value {
    private static final int NO_VARIABLE = -1;
    private static final Pattern FORMULA = Pattern.compile(".*[\\d)]\\s*[*/^].*|.+\\$.*");

    private final ReadContext context;
    private final String key;
    private final int line;
    private final Node node;
    /** The variable from which the node came, if any. */
    private final @Nullable Variable origin;
    /** The numeric variable that the node stands for, if any. */
    private final int variable;

    /** The likely cause of any error here. */
    private final @Nullable Slip slip;

    private Value(ReadContext context, String key, int line, Node node, @Nullable Variable origin, int variable) {
        this(context, key, line, node, origin, variable, slipIn(node));
    }

    private Value(
            ReadContext context,
            String key,
            int line,
            Node node,
            @Nullable Variable origin,
            int variable,
            @Nullable Slip slip) {
        this.slip = slip;
        this.context = context;
        this.key = key;
        this.line = line;
        this.node = node;
        this.origin = origin;
        this.variable = variable;
    }

    private static @Nullable Slip slipIn(Node node) {
        return node instanceof Node.Scalar scalar ? scalar.slip() : null;
    }

    public static Value root(ReadContext context, Node node) {
        return new Value(context, "", node.line(), node, null, NO_VARIABLE);
    }

    /** For what is given beside a study, and so stands on none of its lines. */
    public static Value outside(ReadContext context, String key, String text) {
        return new Value(context, key, 0, new Node.Scalar(text, true, 0), null, NO_VARIABLE);
    }

    public ReadContext context() {
        return context;
    }

    public Node node() {
        return node;
    }

    public StudyException error(String problem, String suggestion) {
        if (slip != null) {
            return slip.error(context.file, key);
        }
        if (origin != null && origin.values() instanceof TableValues cells) {
            return cells.table().error(line, cells.column(), problem + " (for " + key + ")", suggestion);
        }
        return new StudyException(
                context.file,
                line,
                key,
                problem + (origin == null ? "" : " (a value of $" + origin.name() + ")"),
                suggestion);
    }

    /**
     * What this place comes to once its files or names are interpreted. The result is stored with a sweep, which then never
     * depends on how a later release would interpret them. So its type is a stored format: plain records and arrays, to which
     * components may be added but in which none may change.
     */
    public <T> T interpreted(Class<T> type, Supplier<T> interpretation) {
        return context.interpreted(key, type, interpretation);
    }

    String key() {
        return key;
    }

    /** The last part of the key, such as {@code links}. */
    public String lastKey() {
        return key.substring(key.lastIndexOf('.') + 1);
    }

    public void note(String note) {
        context.notes.add(key + ": " + note);
    }

    /** For what may well make the results wrong. */
    public void warn(String warning) {
        context.warnings.add(Study.WARNING + key + ": " + warning);
    }

    /** Whether it is one of the values of a variable. */
    public boolean isSwept() {
        return origin != null;
    }

    /** In a table's cell, a dollar sign is text. */
    private boolean isCell() {
        return origin != null && origin.values() instanceof TableValues;
    }

    public boolean isList() {
        return node instanceof Node.Sequence;
    }

    public boolean isMapping() {
        return node instanceof Node.Mapping;
    }

    /** Whether it is text, where a number might stand as well. */
    public boolean isWord() {
        return variable == NO_VARIABLE && node instanceof Node.Scalar scalar && CellText.isText(scalar.text());
    }

    public boolean isEmpty() {
        return node instanceof Node.Scalar scalar && scalar.isEmpty();
    }

    /** The value under one of this mapping's keys, with its variable left as written. */
    public Value child(Node.Entry entry, String name) {
        // What is left of c(1, 2) or a = 1 within braces is a key without a value.
        Slip inKey = entry.value() instanceof Node.Scalar value && value.isEmpty()
                ? entry.key().slip()
                : null;
        return new Value(
                context,
                inKey != null ? key : (key.isEmpty() ? "" : key + ".") + Names.shorten(name),
                entry.key().line(),
                entry.value(),
                origin,
                NO_VARIABLE,
                inKey != null ? inKey : slipIn(entry.value()));
    }

    /** One of this mapping's keys, for an error that has nothing to do with its value. */
    Value keyOf(Node.Entry entry) {
        Node nothing = new Node.Scalar("", false, entry.key().line());
        return child(new Node.Entry(entry.key(), nothing), entry.key().text());
    }

    /** Replaces a pinned variable by its value, and notes any other. */
    public Value resolved() {
        Value value = this;
        for (int depth = 0;
                value.node instanceof Node.Scalar scalar && scalar.text().startsWith("$") && !value.isCell();
                depth++) {
            List<Variable> variables = context.variables;
            if (variables == null) {
                throw error("a variable cannot stand here", "Write the value itself.");
            }
            if (depth > Limits.DEPTH) {
                throw value.error("the variable stands for itself", "");
            }
            List<String> names = variables.stream().map(Variable::name).toList();
            String name = Names.match(scalar.text().substring(1), names);
            if (name == null) {
                throw value.error(
                        "the variable " + Names.quote(scalar.text()) + " is not defined",
                        FORMULA.matcher(Names.shorten(scalar.text())).matches()
                                ? "A study has no arithmetic."
                                : names.isEmpty()
                                        ? "Give its values under 'sweep'."
                                        : Names.suggest(scalar.text().substring(1), names));
            }
            int index = names.indexOf(name);
            context.used.set(index);
            Node choice = context.pinned.get(index);
            if (choice == null && !variables.get(index).isNumeric()) {
                throw new ReadContext.Undecided(index, key);
            }
            if (choice == null) {
                return new Value(context, key, value.line, scalar, value.origin, index);
            }
            value = taking(variables.get(index), choice);
        }
        return value;
    }

    private Value taking(Variable from, Node chosen) {
        return new Value(context, key, chosen.line(), chosen, from, NO_VARIABLE);
    }

    public Section section(String... keys) {
        return new Section(this, List.of(keys));
    }

    public List<Node.Entry> rawEntries() {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries();
        }
        throw error(
                "expected keys with values, but found " + found(),
                node instanceof Node.Scalar scalar && scalar.text().contains(":")
                        ? "Put a space after each colon."
                        : "Write them as {key: value, …}.");
    }

    /** A mapping whose keys are the author's own. */
    public Map<String, Value> entries() {
        Map<String, Value> entries = new LinkedHashMap<>();
        for (Node.Entry entry : rawEntries()) {
            Section.putOnce(
                    entries, entry.key().text(), child(entry, entry.key().text()));
        }
        return entries;
    }

    int line() {
        return line;
    }

    /** The items of a list; anything else counts as a list of one. */
    public List<Value> items() {
        if (!(node instanceof Node.Sequence list)) {
            return List.of(this);
        }
        context.hold(list.items().size(), this);
        List<Value> items = new ArrayList<>();
        for (Node item : list.items()) {
            items.add(new Value(context, key + "[" + (items.size() + 1) + "]", item.line(), item, origin, NO_VARIABLE)
                    .resolved());
        }
        return items;
    }

    public String text() {
        if (slip != null && slip.kind() == Slip.Kind.R_CODE) {
            note(slip.warning());
        }
        return scalar("text");
    }

    public String choice(List<String> options) {
        String typed = scalar("one of " + String.join(", ", options));
        String choice = Names.match(typed, options);
        if (choice == null) {
            throw error(Names.quote(typed) + " is not known here", Names.suggest(typed, options));
        }
        return choice;
    }

    public boolean flag() {
        String typed = Names.plain(scalar("true or false"));
        if (List.of("true", "t", "yes", "on").contains(typed)) {
            return true;
        }
        if (List.of("false", "f", "no", "off").contains(typed)) {
            return false;
        }
        throw error("expected true or false, but found " + found(), "");
    }

    public double number(Bounds bounds) {
        String text = scalar(bounds.description());
        double number = Numbers.parse(text);
        if (bounds.allow(number)) {
            if (text.contains(",") && !isCell()) {
                note(Names.quote(text) + " is read as " + Numbers.format(number) + "; a list needs brackets");
            }
            return number;
        }
        String hint = Numbers.isAmbiguous(text)
                ? "Write it without a thousands separator, or with a decimal point."
                : FORMULA.matcher(Names.shorten(text)).matches()
                        ? "A study has no arithmetic: write 1e-3, not 10^-3."
                        : isVariableName(text) ? "Did you mean '$" + text + "'?" : "";
        throw error("expected " + bounds.description() + ", but found " + found(), hint);
    }

    private boolean isVariableName(String text) {
        return context.variables != null
                && context.variables.stream().anyMatch(known -> known.name().equals(text));
    }

    public int whole(int least, int most) {
        return (int) wholeLong(least, most);
    }

    public long wholeLong(long least, long most) {
        Bounds bounds = new Bounds(
                (double) least,
                (double) most,
                "a whole number from " + Numbers.count((double) least) + " to " + Numbers.count((double) most));
        double number = number(bounds);
        if (number != Math.rint(number)) {
            throw error("expected " + bounds.description() + ", but found " + found(), "");
        }
        return (long) number;
    }

    /** A number that may be swept without changing a scenario's structure. */
    public Param param(Bounds bounds) {
        if (variable == NO_VARIABLE) {
            return Param.of(number(bounds));
        }
        extremes().forEach(extreme -> extreme.number(bounds));
        return Param.swept(variable);
    }

    /** The least and the largest value that a number takes in the sweep. */
    public List<Value> extremes() {
        if (variable == NO_VARIABLE) {
            return List.of(this, this);
        }
        Variable swept = Objects.requireNonNull(context.variables).get(variable);
        return Arrays.stream(swept.values().extremes())
                .mapToObj(extreme -> taking(swept, swept.values().node(extreme)))
                .toList();
    }

    /** One value for all, or a list with one for each {@code thing}. */
    public List<Value> each(int count, String thing) {
        List<Value> items = items();
        if (isList() && items.size() != count) {
            throw error(
                    "expected " + count + (count == 1 ? " value" : " values") + ", one for each " + thing
                            + ", but found " + items.size(),
                    "Give one number for all, or a list of " + count + ".");
        }
        return isList() ? items : Collections.nCopies(count, this);
    }

    public Params params(int count, String thing, Bounds bounds) {
        return Params.of(
                isList()
                        ? each(count, thing).stream()
                                .map(item -> item.param(bounds))
                                .toList()
                        : Collections.nCopies(count, param(bounds)));
    }

    private String scalar(String expected) {
        if (variable != NO_VARIABLE) {
            throw new ReadContext.Undecided(variable, key);
        }
        if (node instanceof Node.Scalar scalar && !scalar.isEmpty()) {
            return scalar.text();
        }
        throw error("expected " + expected + ", but found " + found(), howToSweep());
    }

    /** Several numbers in the place of one are most often meant to be tried in turn. */
    private String howToSweep() {
        String name = lastKey();
        boolean several = node instanceof Node.Sequence list
                ? list.items().size() > 1 && list.items().stream().allMatch(item -> item instanceof Node.Scalar)
                : node instanceof Node.Mapping mapping
                        && mapping.entries().stream()
                                .anyMatch(entry -> entry.key().text().equals("from"));
        return several && context.variables != null && origin == null && name.matches("\\w+")
                ? "To try each value, write " + name + ": $" + name
                        + " here, and give the values under 'sweep', as in sweep: {" + name + ": [1, 2]}."
                : "";
    }

    private String found() {
        if (node instanceof Node.Scalar scalar) {
            return scalar.isEmpty() ? "nothing" : Names.quote(scalar.text());
        }
        return isList() ? "a list" : "keys with values";
    }
}
