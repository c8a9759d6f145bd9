package org.trophic.engine.study.section;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Params;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.value.Value;

/** Reads the key {@code initial}: one number, a list by species, or a list by patch of such lists. */
final class InitialReader {
    private InitialReader() {}

    /** By population. */
    static Params read(Value value, int species, int patches) {
        boolean byPatch = value.isList() && value.items().stream().anyMatch(Value::isList);
        if (byPatch && value.items().size() != patches) {
            throw value.error(
                    "expected " + patches + (patches == 1 ? " list" : " lists") + ", one for each patch, but found "
                            + value.items().size(),
                    "Give one number, a list by species, or such a list for each patch.");
        }
        value.context().hold((long) species * patches, value);
        List<Params> rows = byPatch
                ? value.items().stream().map(row -> ofPatch(row, species)).toList()
                : Collections.nCopies(patches, ofPatch(value, species));
        return Params.of(rows.stream()
                .flatMap(row -> IntStream.range(0, species).mapToObj(row::get))
                .toList());
    }

    private static Params ofPatch(Value value, int species) {
        return value.params(species, "species", Bounds.NOT_NEGATIVE);
    }
}
