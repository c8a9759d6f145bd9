package org.trophic.engine.study.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Numbers species by name. A name in other letter case, or with _ for a space, is the same species if only one fits. */
final class SpeciesIndex {
    static final int UNKNOWN = -1;

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    SpeciesIndex(List<String> known) {
        known.forEach(this::add);
    }

    int add(String name) {
        exact.put(name, names.size());
        loose.merge(loosely(name), names.size(), (first, second) -> UNKNOWN);
        names.add(name);
        return names.size() - 1;
    }

    int find(String name) {
        Integer index = exact.get(name);
        return index != null ? index : loose.getOrDefault(loosely(name), UNKNOWN);
    }

    boolean has(String name) {
        return find(name) != UNKNOWN;
    }

    List<String> names() {
        return names;
    }

    private static String loosely(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
