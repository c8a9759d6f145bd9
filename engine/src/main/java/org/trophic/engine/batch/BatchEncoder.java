package org.trophic.engine.batch;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.zip.CRC32C;

/** Writes the binary form of a batch, which docs/formats.md specifies. */
final class BatchEncoder {
    static final int MAGIC = 0x42505254; // "TRPB", little-endian
    static final byte VERSION = 1;
    static final byte VERSION_WITH_REPEATS = 2;

    /** With fewer lanes, a reference to an equal column would save too little. */
    static final int MIN_LANES_TO_SHARE = 8;

    static final int OWN_VALUES = -1;
    static final int CONSTANT = -2;
    static final int REPEATS = -3;

    private static final int HASHED_LANES = 16;

    private final byte version;
    private final IdentityHashMap<Block, Columns> sharing = new IdentityHashMap<>();
    private final Map<String, byte[]> texts = new HashMap<>();

    /** How each entry of a block is stored. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Columns(int[] sources, Map<Integer, Repeats> repeats) {}

    private BatchEncoder(byte version) {
        this.version = version;
    }

    static byte[] encode(byte version, char kind, Batch.Content content) {
        BatchEncoder encoder = new BatchEncoder(version);
        ByteBuffer out = ByteBuffer.allocate(encoder.size(content)).order(ByteOrder.LITTLE_ENDIAN);
        out.putInt(MAGIC).put(version).put((byte) kind);
        out.putLong(content.range().first()).putInt(content.range().count());
        encoder.write(content.outcomes(), out);
        out.putInt(content.groups().size());
        content.groups().forEach(group -> encoder.write(group, out));
        if (content.outcomes().hasCaveats()) {
            out.put(content.outcomes().caveats);
        }
        return out.putInt(checksum(out.array())).array();
    }

    /** Covers all but the last four bytes, where it is kept. */
    static int checksum(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) crc.getValue();
    }

    private int size(Batch.Content content) {
        long size = 4 + 2 + 8 + 4 + 8 + 9L * content.range().count() + 4 + 4 + 4;
        for (String message : content.outcomes().messages.values()) {
            size += 8 + utf8(message).length;
        }
        for (Group group : content.groups()) {
            size += 12 + 4L * (group.lanes() + group.pattern().length);
            for (Map.Entry<String, Block> named : group.blocks().entrySet()) {
                size += 8 + utf8(named.getKey()).length + size(named.getValue());
            }
        }
        return Math.toIntExact(
                size + (content.outcomes().hasCaveats() ? content.range().count() : 0));
    }

    private long size(Block block) {
        if (block.lanes() < MIN_LANES_TO_SHARE) {
            return 8L * block.values.length;
        }
        long size = 4L * block.width();
        for (int source : columns(block).sources()) {
            size += source == OWN_VALUES ? 8L * block.lanes() : source == CONSTANT ? 8 : 0;
        }
        for (Repeats repeats : columns(block).repeats().values()) {
            size += repeats.bytes();
        }
        return size;
    }

    private void write(Outcomes outcomes, ByteBuffer out) {
        out.putLong(outcomes.refinementSteps).put(outcomes.statuses);
        write(outcomes.errors, 0, outcomes.errors.length, out);
        out.putInt(outcomes.messages.size());
        outcomes.messages.forEach((offset, message) -> write(message, out.putInt(offset)));
    }

    private void write(Group group, ByteBuffer out) {
        write(group.offsets(), out.putInt(group.lanes()));
        write(group.pattern(), out.putInt(group.pattern().length));
        out.putInt(group.blocks().size());
        group.blocks().forEach((name, block) -> {
            write(name, out);
            write(block, out.putInt(block.width()));
        });
    }

    private void write(Block block, ByteBuffer out) {
        if (block.lanes() < MIN_LANES_TO_SHARE) {
            write(block.values, 0, block.values.length, out);
            return;
        }
        Columns columns = columns(block);
        int[] sources = columns.sources();
        write(sources, out);
        for (int entry = 0; entry < sources.length; entry++) {
            Repeats repeats = columns.repeats().get(entry);
            if (repeats != null) {
                repeats.write(out);
            } else if (sources[entry] < 0) {
                write(block.values, entry * block.lanes(), sources[entry] == CONSTANT ? 1 : block.lanes(), out);
            }
        }
    }

    private void write(String text, ByteBuffer out) {
        byte[] bytes = utf8(text);
        out.putInt(bytes.length).put(bytes);
    }

    private static void write(int[] values, ByteBuffer out) {
        out.asIntBuffer().put(values);
        out.position(out.position() + Integer.BYTES * values.length);
    }

    private static void write(double[] values, int from, int count, ByteBuffer out) {
        out.asDoubleBuffer().put(values, from, count);
        out.position(out.position() + Double.BYTES * count);
    }

    private byte[] utf8(String text) {
        return texts.computeIfAbsent(text, key -> key.getBytes(StandardCharsets.UTF_8));
    }

    private Columns columns(Block block) {
        return sharing.computeIfAbsent(block, this::findRepeats);
    }

    private Columns findRepeats(Block block) {
        int[] sources = findEqualColumns(block);
        Map<Integer, Repeats> found = new HashMap<>();
        for (int entry = 0; entry < sources.length; entry++) {
            Repeats repeats = version == VERSION_WITH_REPEATS && sources[entry] == OWN_VALUES
                    ? Repeats.find(block.values, entry * block.lanes(), (entry + 1) * block.lanes())
                    : null;
            if (repeats != null) {
                sources[entry] = REPEATS;
                found.put(entry, repeats);
            }
        }
        return new Columns(sources, found);
    }

    /** Identical patches and symmetric matrices repeat whole columns, which is far cheaper to find than to compress. */
    private static int[] findEqualColumns(Block block) {
        int lanes = block.lanes();
        double[] values = block.values;
        int[] sources = new int[block.width()];
        Map<Long, Integer> firstWithHash = new HashMap<>();
        for (int entry = 0; entry < sources.length; entry++) {
            int start = entry * lanes;
            if (Arrays.equals(values, start, start + lanes - 1, values, start + 1, start + lanes)) {
                sources[entry] = CONSTANT;
                continue;
            }
            long hash = 0;
            for (int lane = 0; lane < lanes; lane += 1 + lanes / HASHED_LANES) {
                hash = 31 * hash + Double.doubleToLongBits(values[start + lane]);
            }
            Integer twin = firstWithHash.putIfAbsent(hash, entry);
            boolean equal = twin != null
                    && Arrays.equals(values, start, start + lanes, values, twin * lanes, (twin + 1) * lanes);
            sources[entry] = twin != null && equal ? twin : OWN_VALUES;
        }
        return sources;
    }
}
