package org.trophic.engine.study.landscape;

import java.util.List;
import org.trophic.engine.study.value.Value;

/**
 * The key {@code distances} as it is stored with a sweep.
 *
 * @param names those of the patches, or empty
 * @param matrix in the order of the patches, and symmetric
 */
public record PatchDistances(List<String> names, double[][] matrix) {

    public static PatchDistances read(Value distances, Patches known) {
        PatchDistances read = distances.isList()
                ? InlineDistances.read(distances, known)
                : distances.interpreted(PatchDistances.class, () -> DistanceFile.read(distances, known));
        distances.context().hold((long) read.matrix.length * read.matrix.length, distances);
        return read;
    }

    /** The patches, with what these distances tell of them. */
    public Patches complete(Patches known) {
        return known.withStored(matrix.length, names);
    }
}
