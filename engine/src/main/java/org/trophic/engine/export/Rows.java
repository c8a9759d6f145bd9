package org.trophic.engine.export;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.ResultBatch;

/** A batch seen scenario by scenario. Rows count from the start of the batch. */
final class Rows {
    final ResultBatch batch;
    private final int[] groups;
    private final int[] lanes;

    Rows(ResultBatch batch) {
        this.batch = batch;
        groups = new int[batch.range().count()];
        lanes = new int[groups.length];
        Arrays.fill(groups, -1);
        for (int group = 0; group < batch.groups().size(); group++) {
            int[] offsets = batch.groups().get(group).offsets();
            for (int lane = 0; lane < offsets.length; lane++) {
                groups[offsets[lane]] = group;
                lanes[offsets[lane]] = lane;
            }
        }
    }

    int count() {
        return groups.length;
    }

    /** From 0. */
    long scenario(int row) {
        return batch.range().first() + row;
    }

    /** Null if the scenario has no numbers. */
    @Nullable
    Group group(int row) {
        return groups[row] < 0 ? null : batch.groups().get(groups[row]);
    }

    int lane(int row) {
        return lanes[row];
    }
}
