package org.trophic.engine.study.landscape;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Params;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/**
 * What the key {@code patches} says.
 *
 * @param loose whether the coordinates give way to the lengths of links
 * @param traits those that it gives
 * @param river the links of a table of reaches, unless the study has other links
 */
public record PatchTable(
        Patches patches,
        @Nullable Coordinates coordinates,
        boolean loose,
        Map<PatchTrait, Params> traits,
        @Nullable PatchLinks river) {

    /** {@code wantsLinks} if a table of reaches is to yield the links. */
    public static PatchTable read(Section landscape, boolean wantsLinks) {
        Value value = landscape.find("patches").orElse(null);
        if (value == null) {
            return of(Patches.UNKNOWN);
        }
        if (!value.isList() && !namesAFile(value)) {
            return of(Patches.counted(value.whole(1, Limits.POPULATIONS)));
        }
        PatchTable table = value.isList()
                ? InlinePatches.read(value)
                : value.interpreted(PatchData.class, () -> PatchFile.read(landscape, wantsLinks))
                        .toTable();
        value.context().hold((table.coordinates == null ? 1L : 3L) * table.patches.count(), value);
        return table;
    }

    private static PatchTable of(Patches patches) {
        return new PatchTable(patches, null, false, Map.of(), null);
    }

    /** The name of a variable without its dollar sign gets a better message as a number. */
    private static boolean namesAFile(Value value) {
        List<Variable> variables = Objects.requireNonNullElse(value.context().variables, List.of());
        return value.isMapping()
                || (value.isWord()
                        && variables.stream()
                                .noneMatch(variable -> variable.name().equals(value.text())));
    }
}
