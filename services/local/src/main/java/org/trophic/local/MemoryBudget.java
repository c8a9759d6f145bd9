package org.trophic.local;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophic.up.UpOptions;

/** Divides the platform's memory among its JVMs, each of which would otherwise take up to a quarter of the machine. */
record MemoryBudget(long mebibytes) {
    static final String VARIABLE = UpOptions.MEMORY_VARIABLE;
    static final String DEFAULT = UpOptions.DEFAULT_MEMORY;

    /** In MiB: the database, the launcher, OpenBLAS, and all else that five JVMs hold outside their heaps. */
    private static final long OUTSIDE_HEAPS = 1_400;

    private static final long SMALLEST = 2_048;
    /** The gateway's share of the heaps is the largest, since it keeps results for charts. */
    private static final double GATEWAY_SHARE = 0.31;

    /** Three of these leave 12% for the broker. */
    private static final double WORKER_SHARE = 0.19;

    private static final long INITIAL_HEAP = 128;
    private static final long USUAL_WINDOW = 256;

    private static final Pattern SIZE = Pattern.compile("(\\d{1,7}(?:\\.\\d+)?) ?([MG])(?:I?B)?");
    private static final Pattern HEAP_OPTION = Pattern.compile("-Xmx|-XX:Max(HeapSize|RAM)");

    /** Throws {@link IllegalArgumentException} with a clause that says what is wrong. */
    static MemoryBudget parse(String text) {
        Matcher size = SIZE.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!size.matches()) {
            throw new IllegalArgumentException("must look like 8G or 2500M, not " + text);
        }
        long mebibytes =
                (long) (Double.parseDouble(size.group(1)) * (size.group(2).equals("G") ? 1024 : 1));
        if (mebibytes < SMALLEST) {
            throw new IllegalArgumentException("must be at least " + SMALLEST / 1024 + "G, not " + text);
        }
        return new MemoryBudget(mebibytes);
    }

    /** Empty if the environment sets no budget, or sets the heaps itself. */
    static Optional<MemoryBudget> in(Map<String, String> environment) {
        return heapVariable(environment).isPresent()
                ? Optional.empty()
                : Optional.ofNullable(environment.get(VARIABLE))
                        .filter(text -> !text.isBlank())
                        .map(MemoryBudget::parse);
    }

    /** The variable through which the user sets the heap of every JVM, if any does. */
    static Optional<String> heapVariable(Map<String, String> environment) {
        return Stream.of("TROPHIC_JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")
                .filter(name ->
                        HEAP_OPTION.matcher(environment.getOrDefault(name, "")).find())
                .findFirst();
    }

    List<String> serviceOptions(Service service) {
        long heap = heap(service == Service.GATEWAY ? GATEWAY_SHARE : WORKER_SHARE);
        return List.of(
                "-Xmx" + heap + "m",
                // The collector fills all that it has with garbage, so it starts with little.
                "-Xms" + Math.min(heap, INITIAL_HEAP) + "m",
                "-XX:NewSize=" + Math.min(heap / 5, INITIAL_HEAP / 2) + "m",
                // Large matrices must fit into the old generation, so it gets more than its usual two thirds.
                "-XX:NewRatio=4",
                // MemoryShare reads these, to tell what a study needs.
                "-Dtrophic.memory.budget=" + (mebibytes << 20),
                "-Dtrophic.memory.heap=" + (heap(WORKER_SHARE) << 20));
    }

    /** Defaults for the environment of every part. */
    Map<String, String> variables() {
        return Map.of(
                // A worker takes in all that is in flight.
                "TROPHIC_WINDOW_BYTES",
                Math.min(USUAL_WINDOW, heap(WORKER_SHARE) / 4) + "M",
                // Or glibc keeps freed memory in eight pools for each core.
                "MALLOC_ARENA_MAX",
                "2");
    }

    private long heap(double share) {
        return (long) (share * (mebibytes - OUTSIDE_HEAPS));
    }
}
