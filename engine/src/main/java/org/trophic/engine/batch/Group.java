package org.trophic.engine.batch;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The scenarios of a batch that have the same shape, as lanes of named blocks.
 *
 * @param offsets for each lane, the scenario's place in its batch, ascending
 * @param pattern the places of the Jacobian's entries, row by row, or empty where the next stage has no use for it
 */
public record Group(int[] offsets, int[] pattern, Map<String, Block> blocks) {
    public Group(int[] offsets, int[] pattern) {
        this(offsets, pattern, new LinkedHashMap<>());
    }

    public int lanes() {
        return offsets.length;
    }

    public Block block(String name) {
        Block block = blocks.get(name);
        if (block == null) {
            throw new BatchFormatException("the batch holds no " + name);
        }
        return block;
    }

    /** Adds a block of missing values. */
    public Block add(String name, int width) {
        Block block = Block.missing(width, lanes());
        blocks.put(name, block);
        return block;
    }
}
