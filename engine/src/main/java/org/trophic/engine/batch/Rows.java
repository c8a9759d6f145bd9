package org.trophic.engine.batch;

import java.util.Arrays;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** A batch seen scenario by scenario. Rows count from the start of the batch. */
public final class Rows {
    public final ResultBatch batch;
    private final int[] groups;
    private final int[] lanes;

    public Rows(ResultBatch batch) {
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

    public int count() {
        return groups.length;
    }

    /** From 0. */
    public long scenario(int row) {
        return batch.range().first() + row;
    }

    /** Null if the scenario has no numbers. */
    public @Nullable Group group(int row) {
        return groups[row] < 0 ? null : batch.groups().get(groups[row]);
    }

    /** The first row after this one that is not the next lane of its group, or else {@code limit}. */
    @ApiStatus.Internal
    public int endOfGroup(int row, int limit) {
        int end = row + 1;
        while (end < limit && groups[end] == groups[row] && (groups[row] < 0 || lanes[end] == lanes[end - 1] + 1)) {
            end++;
        }
        return end;
    }

    public int lane(int row) {
        return lanes[row];
    }
}
