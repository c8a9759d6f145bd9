package org.trophic.gateway.difference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.StudySource;
import org.trophic.engine.study.yaml.Node;
import org.trophic.engine.study.yaml.YamlReader;

/** Compares two studies key by key. Comments, layout, the order of keys and the spelling of numbers do not count. */
public final class KeyChanges {
    private static final int MOST_LISTED = 100;

    /** The one mapping whose order counts: it numbers the scenarios, and decides the points of a design. */
    private static final String SWEEP = "sweep";

    private final List<KeyChange> listed = new ArrayList<>();
    private int count;

    public KeyChanges(StudySource study, StudySource other) {
        compare(
                "",
                YamlReader.read(study.fileName(), study.content()),
                YamlReader.read(other.fileName(), other.content()));
    }

    /** The first of them, in the order of the study. */
    public List<KeyChange> listed() {
        return List.copyOf(listed);
    }

    public int count() {
        return count;
    }

    private void compare(String path, @Nullable Node value, @Nullable Node other) {
        if (value instanceof Node.Mapping mapping && other instanceof Node.Mapping otherMapping) {
            compareKeys(path, byKey(mapping), byKey(otherMapping));
        } else {
            compareWords(path, Words.of(value), Words.of(other));
        }
    }

    private void compareKeys(String path, Map<String, Node> values, Map<String, Node> others) {
        Set<String> keys = new LinkedHashSet<>(values.keySet());
        keys.addAll(others.keySet());
        for (String key : keys) {
            compare(path.isEmpty() ? key : path + "." + key, values.get(key), others.get(key));
        }
        if (path.equals(SWEEP)) {
            compareWords(SWEEP + " (order)", sharedKeys(values, others), sharedKeys(others, values));
        }
    }

    private void compareWords(String key, Words value, Words other) {
        if (!value.meansTheSameAs(other) && count++ < MOST_LISTED) {
            listed.add(Marking.of(key, value, other));
        }
    }

    private static Words sharedKeys(Map<String, Node> values, Map<String, Node> others) {
        List<Node> keys = values.keySet().stream()
                .filter(others::containsKey)
                .<Node>map(key -> new Node.Scalar(key, false, 0))
                .toList();
        return Words.of(new Node.Sequence(keys, 0));
    }

    private static Map<String, Node> byKey(Node.Mapping mapping) {
        Map<String, Node> values = new LinkedHashMap<>();
        mapping.entries().forEach(entry -> values.put(entry.key().text(), entry.value()));
        return values;
    }
}
