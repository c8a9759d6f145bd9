package org.trophic.engine.batch;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Reads what {@link BatchEncoder} wrote, and refuses anything else. */
final class BatchDecoder {
    /** Far above any batch that a study can make, and low enough that a damaged one cannot exhaust the heap. */
    private static final long MAX_VALUES = 32_000_000;

    private final ByteBuffer in;
    private final Predicate<String> wanted;
    private long values;

    private BatchDecoder(byte[] bytes, Predicate<String> wanted) {
        this.wanted = wanted;
        in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static Batch.Content decode(char kind, byte[] bytes) {
        return decode(kind, bytes, name -> true);
    }

    static Batch.Content decode(char kind, byte[] bytes, Predicate<String> wanted) {
        try {
            return new BatchDecoder(bytes, wanted).content(kind);
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new BatchFormatException("the batch is cut short or damaged: " + e);
        }
    }

    private Batch.Content content(char kind) {
        require(in.getInt() == BatchEncoder.MAGIC, "these bytes are not a batch");
        int version = in.get();
        require(
                version == BatchEncoder.VERSION || version == BatchEncoder.VERSION_WITH_REPEATS,
                "batch format " + version + " needs a newer Trophic");
        require(in.get() == kind, "the batch comes from another stage");
        require(
                in.getInt(in.limit() - Integer.BYTES) == BatchEncoder.checksum(in.array()),
                "the batch is cut short or damaged: its checksum differs");
        ScenarioRange range = new ScenarioRange(in.getLong(), count());
        Outcomes outcomes = outcomes(range.count());
        List<Group> groups = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            groups.add(group(range.count()));
        }
        if (in.remaining() > Integer.BYTES) {
            in.get(outcomes.caveats);
        }
        return new Batch.Content(range, outcomes, groups);
    }

    private Outcomes outcomes(int count) {
        Outcomes outcomes = new Outcomes(count);
        outcomes.refinementSteps = in.getLong();
        in.get(outcomes.statuses);
        int known = Status.values().length;
        for (byte status : outcomes.statuses) {
            require(status >= 0 && status < known, "the batch holds an unknown status");
        }
        doubles(outcomes.errors, 0, count);
        for (int left = count(); left > 0; left--) {
            outcomes.messages.put(in.getInt(), text());
        }
        return outcomes;
    }

    private Group group(int scenarios) {
        Group group = new Group(ints(count()), ints(count()));
        require(group.lanes() > 0, "the batch holds an empty group");
        for (int offset : group.offsets()) {
            Objects.checkIndex(offset, scenarios);
        }
        for (int left = count(); left > 0; left--) {
            String name = text();
            if (wanted.test(name)) {
                group.blocks().put(name, block(in.getInt(), group.lanes()));
            } else {
                skipBlock(in.getInt(), group.lanes());
            }
        }
        return group;
    }

    private void skipBlock(int width, int lanes) {
        if (lanes < BatchEncoder.MIN_LANES_TO_SHARE) {
            skip((long) Double.BYTES * width * lanes);
            return;
        }
        for (int source : ints(Objects.checkIndex(width, in.limit()))) {
            skip(
                    switch (source) {
                        case BatchEncoder.OWN_VALUES -> (long) Double.BYTES * lanes;
                        case BatchEncoder.CONSTANT -> Double.BYTES;
                        case BatchEncoder.REPEATS -> Repeats.bytesAt(in, in.position());
                        default -> 0;
                    });
        }
    }

    private void skip(long bytes) {
        in.position(in.position() + (int) Objects.checkIndex(bytes, in.remaining() + 1L));
    }

    private Block block(int width, int lanes) {
        values += (long) width * lanes;
        require(width >= 0 && values <= MAX_VALUES, "the batch claims an impossible size");
        Block block = new Block(width, lanes);
        if (lanes < BatchEncoder.MIN_LANES_TO_SHARE) {
            doubles(block.values, 0, block.values.length);
            return block;
        }
        int[] sources = ints(width);
        for (int entry = 0; entry < width; entry++) {
            int start = entry * lanes;
            switch (sources[entry]) {
                case BatchEncoder.OWN_VALUES -> doubles(block.values, start, lanes);
                case BatchEncoder.CONSTANT -> Arrays.fill(block.values, start, start + lanes, in.getDouble());
                case BatchEncoder.REPEATS -> Repeats.read(in, block.values, start, start + lanes);
                default ->
                    System.arraycopy(
                            block.values,
                            Objects.checkIndex(sources[entry], entry) * lanes,
                            block.values,
                            start,
                            lanes);
            }
        }
        return block;
    }

    private int count() {
        return Objects.checkIndex(in.getInt(), in.limit());
    }

    private String text() {
        byte[] bytes = new byte[count()];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private int[] ints(int count) {
        int[] ints = new int[count];
        in.asIntBuffer().get(ints);
        in.position(in.position() + Integer.BYTES * count);
        return ints;
    }

    private void doubles(double[] target, int from, int count) {
        in.asDoubleBuffer().get(target, from, count);
        in.position(in.position() + Double.BYTES * count);
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new BatchFormatException(problem);
        }
    }
}
