package org.trophic.engine.study.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.yaml.Node;

/** A mapping with a fixed set of keys, none of them repeated. */
public final class Section {
    private final Value whole;
    private final Map<String, Value> values = new LinkedHashMap<>();

    Section(Value whole, List<String> keys) {
        this.whole = whole;
        for (Node.Entry entry : whole.rawEntries()) {
            String typed = entry.key().text();
            // A small d is everyone's name for the dispersal rate, so it must not pass for the D of a food chain.
            String key =
                    typed.equals("d") ? null : Names.match(typed.equalsIgnoreCase("color") ? "colour" : typed, keys);
            if (key == null) {
                throw whole.keyOf(entry).error("unknown key " + Names.quote(typed), hint(typed, keys));
            }
            putOnce(values, key, whole.child(entry, key));
        }
    }

    static void putOnce(Map<String, Value> values, String key, Value value) {
        Value earlier = values.putIfAbsent(key, value);
        if (earlier != null) {
            throw value.error(
                    "the key " + Names.quote(key) + " is repeated; it first stands on line " + earlier.line(),
                    "Keep one of the two.");
        }
    }

    private static String hint(String typed, List<String> keys) {
        if (!Double.isNaN(Numbers.parse(typed))) {
            return "Inside braces a comma ends a value: write decimals with a point.";
        }
        if (typed.contains(":")) {
            return "Put a space after the colon.";
        }
        return Names.suggest(typed, keys);
    }

    public Value whole() {
        return whole;
    }

    /** An empty value is an error where it is read, not a way to ask for the default. */
    public Optional<Value> find(String key) {
        return Optional.ofNullable(values.get(key)).map(Value::resolved);
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public Value get(String key) {
        return find(key).orElseThrow(() -> whole.error("the key '" + key + "' is missing", "Add it."));
    }

    /** Free text, in which a dollar sign means nothing special. */
    public Optional<String> prose(String key) {
        return Optional.ofNullable(values.get(key))
                .filter(value -> !value.isEmpty())
                .map(Value::text);
    }

    public Param param(String key, Bounds bounds, double otherwise) {
        return find(key).map(value -> value.param(bounds)).orElse(Param.of(otherwise));
    }

    public Params params(String key, int count, String thing, Bounds bounds, double otherwise) {
        whole.context().hold(count, whole);
        return find(key).map(value -> value.params(count, thing, bounds)).orElseGet(() -> Params.all(count, otherwise));
    }

    /** The section under a key, which is empty if the key is absent. */
    public Section section(String key, String... keys) {
        int line = whole.line();
        return find(key)
                .orElseGet(() -> whole.child(
                        new Node.Entry(new Node.Scalar(key, false, line), new Node.Mapping(List.of(), line)), key))
                .section(keys);
    }

    /** Refuses a key that the rest of the study makes meaningless. */
    public void forbid(String key, String problem, String suggestion) {
        Value value = values.get(key);
        if (value != null) {
            throw value.error(problem, suggestion);
        }
    }

    public Set<String> keys() {
        return Set.copyOf(values.keySet());
    }
}
