package org.trophic.engine.study.landscape;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.value.Members;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** A number that each patch has: from its key in the study, else from the list or table of patches, else 1. */
public enum PatchTrait {
    AREA(PatchColumns.AREA, Bounds.POSITIVE),
    GAMMA(PatchColumns.GAMMA, Bounds.NOT_NEGATIVE),
    OMEGA(PatchColumns.OMEGA, Bounds.NOT_NEGATIVE);

    private final String key;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers and a string.
    final Bounds bounds;

    PatchTrait(Column column, Bounds bounds) {
        key = column.key();
        this.bounds = bounds;
    }

    public String key() {
        return key;
    }

    public Params read(Section landscape, PatchTable table, Patches patches) {
        Params listed = table.traits().get(this);
        Value given = landscape.find(key()).orElse(null);
        if (given != null || listed != null || this != AREA) {
            landscape.whole().context().hold(patches.count(), landscape.whole());
        }
        if (given == null) {
            return listed == null ? Params.all(patches.count(), 1) : listed;
        }
        if (listed != null) {
            given.note("overrides the " + key() + " under 'patches'"
                    + (given.isMapping() ? ", for the patches that it names" : ""));
        }
        return Members.patches(patches.count(), patches.names())
                .params(given, bounds, patch -> listed == null ? Param.of(1) : listed.get(patch));
    }

    /** The patches for which the study's key gives a value, so that a table need not. */
    IntPredicate overridden(Section landscape, Patches patches) {
        Value given = landscape.find(key()).orElse(null);
        if (given == null || !given.isMapping()) {
            return patch -> given != null;
        }
        Members members = Members.patches(patches.count(), patches.names());
        BitSet named = new BitSet();
        given.entries().forEach((typed, entry) -> named.set(members.find(typed, entry)));
        return named::get;
    }
}
