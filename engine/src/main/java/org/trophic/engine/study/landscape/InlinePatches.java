package org.trophic.engine.study.landscape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Value;

/** Reads patches that the study lists itself, as names or as mappings. */
final class InlinePatches {
    private static final String[] KEYS = {"name", "x", "y", "lat", "lon", "area", "gamma", "omega"};

    private InlinePatches() {}

    static PatchTable read(Value list) {
        List<Value> items = list.items();
        if (items.isEmpty()) {
            throw list.error("the list is empty", "Name at least one patch.");
        }
        Patches.checkCount(items.size(), list::error);
        Map<PatchTrait, Params> traits = new HashMap<>();
        for (PatchTrait trait : PatchTrait.values()) {
            if (anyHas(items, trait.key())) {
                traits.put(
                        trait,
                        Params.of(items.stream()
                                .map(item -> find(item, trait.key())
                                        .map(value -> value.param(trait.bounds))
                                        .orElse(Param.of(1)))
                                .toList()));
            }
        }
        return new PatchTable(
                Patches.listed(items.size(), names(items), List.of()), coordinates(items), false, traits, null);
    }

    /** A plain name stands for a mapping with only that key. */
    private static Optional<Value> find(Value item, String key) {
        return item.isMapping()
                ? item.section(KEYS).find(key)
                : Optional.of(item).filter(name -> key.equals("name"));
    }

    private static boolean anyHas(List<Value> items, String key) {
        return items.stream().anyMatch(item -> find(item, key).isPresent());
    }

    private static List<String> names(List<Value> items) {
        if (!anyHas(items, "name")) {
            return List.of();
        }
        List<String> names = new ArrayList<>();
        for (Value item : items) {
            String name = CellText.clean(find(item, "name").map(Value::text).orElse(""));
            if (name.isEmpty()) {
                throw item.error("the patch has no name", "Name all patches, or none.");
            }
            if (names.contains(name)) {
                throw item.error("the patch " + Names.quote(name) + " is listed twice", "Give each a name of its own.");
            }
            names.add(name);
        }
        return names;
    }

    private static @Nullable Coordinates coordinates(List<Value> items) {
        boolean degrees = anyHas(items, "lat") || anyHas(items, "lon");
        Optional<Value> onAPlane = items.stream()
                .flatMap(item -> find(item, "x").or(() -> find(item, "y")).stream())
                .findFirst();
        if (degrees && onAPlane.isPresent()) {
            throw onAPlane.get()
                    .error("there are two kinds of coordinates", "Give all patches x and y, or lat and lon.");
        }
        if (degrees) {
            return new Coordinates(
                    true, numbers(items, "lon", Coordinates.LONGITUDE), numbers(items, "lat", Coordinates.LATITUDE));
        }
        return onAPlane.isEmpty()
                ? null
                : new Coordinates(false, numbers(items, "x", Bounds.ANY), numbers(items, "y", Bounds.ANY));
    }

    private static double[] numbers(List<Value> items, String key, Bounds bounds) {
        return items.stream()
                .mapToDouble(item -> find(item, key)
                        .orElseThrow(() -> item.error(
                                "the coordinate '" + key + "' is missing",
                                "Give every patch both coordinates, or none."))
                        .number(bounds))
                .toArray();
    }
}
