package org.trophic.engine.setup;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Which patches are linked. Links work both ways, and patches count from 0. */
public final class Topology {
    public static final int UNREACHABLE = -1;
    /** One for all topologies, because a sweep over the number of patches would otherwise keep a table for each. */
    private static final LoadingCache<Reached, int[][]> WITHIN = Caffeine.newBuilder()
            .maximumWeight(16_000_000)
            .weigher(Topology::numbersHeld)
            .executor(Runnable::run)
            .build(key -> key.topology.findWithin(key.reach));

    private final int patches;
    /** Null when every patch is linked to every other. */
    private final int @Nullable [][] neighbours;

    /** Null unless this is what remains of another. */
    private final @Nullable Loss loss;

    private record Loss(Topology whole, int patch) {}

    private record Reached(Topology topology, int reach) {}

    private Topology(int patches, int @Nullable [][] neighbours) {
        this(patches, neighbours, null);
    }

    private Topology(int patches, int @Nullable [][] neighbours, @Nullable Loss loss) {
        this.loss = loss;
        this.patches = patches;
        this.neighbours = neighbours;
    }

    public static Topology complete(int patches) {
        return new Topology(patches, null);
    }

    public static Topology line(int patches) {
        return grid(patches, patches);
    }

    public static Topology ring(int patches) {
        return linked(
                patches,
                IntStream.range(0, patches)
                        .mapToObj(x -> new int[] {x, (x + 1) % patches})
                        .toList());
    }

    /** Numbered row by row, each patch linked to those beside, above and below it. */
    public static Topology grid(int patches, int columns) {
        List<int[]> links = new ArrayList<>();
        for (int x = 0; x < patches; x++) {
            if ((x + 1) % columns != 0) {
                links.add(new int[] {x, x + 1});
            }
            if (x + columns < patches) {
                links.add(new int[] {x, x + columns});
            }
        }
        return linked(patches, links);
    }

    public static Topology linked(int patches, List<int[]> links) {
        BitSet[] linked = new BitSet[patches];
        Arrays.setAll(linked, x -> new BitSet());
        for (int[] link : links) {
            if (link[0] != link[1]) {
                linked[link[0]].set(link[1]);
                linked[link[1]].set(link[0]);
            }
        }
        return new Topology(
                patches,
                Arrays.stream(linked).map(set -> set.stream().toArray()).toArray(int[][]::new));
    }

    /** The other patches, renumbered. They stay as many links apart as they were. */
    Topology without(int patch) {
        return new Topology(patches - 1, null, new Loss(this, patch));
    }

    public int patches() {
        return patches;
    }

    /** Whether it is {@link #complete} by its making, and not by a list of links. */
    @ApiStatus.Internal
    public boolean isComplete() {
        return neighbours == null && loss == null;
    }

    /** For each patch, the other patches at most {@code reach} links away. The arrays are shared, so they must not be changed. */
    public int[][] within(int reach) {
        if (loss == null) {
            return WITHIN.get(new Reached(this, reach));
        }
        PatchRemoval removal = new PatchRemoval(loss.patch);
        int[][] whole = loss.whole.within(reach);
        return IntStream.range(0, patches)
                .mapToObj(x -> removal.renumbered(whole[removal.before(x)]))
                .toArray(int[][]::new);
    }

    private int[][] findWithin(int reach) {
        return IntStream.range(0, patches)
                .mapToObj(this::distancesFrom)
                .map(distances -> IntStream.range(0, patches)
                        .filter(y -> distances[y] > 0 && distances[y] <= reach)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** An array weighs about as much as 32 numbers, with its share of the entry and of the topology that the key keeps alive. */
    private static int numbersHeld(Reached key, int[][] within) {
        return Arrays.stream(within).mapToInt(row -> 32 + row.length).sum();
    }

    /** The number of links to each patch, or {@link #UNREACHABLE}. */
    public int[] distancesFrom(int origin) {
        if (loss != null) {
            PatchRemoval removal = new PatchRemoval(loss.patch);
            int[] whole = loss.whole.distancesFrom(removal.before(origin));
            return IntStream.range(0, patches)
                    .map(y -> whole[removal.before(y)])
                    .toArray();
        }
        int[] distances = new int[patches];
        Arrays.fill(distances, neighbours == null ? 1 : UNREACHABLE);
        distances[origin] = 0;
        if (neighbours == null) {
            return distances;
        }
        int[] queue = new int[patches];
        queue[0] = origin;
        int queued = 1;
        for (int next = 0; next < queued && queued < patches; next++) {
            for (int y : neighbours[queue[next]]) {
                if (distances[y] == UNREACHABLE) {
                    distances[y] = distances[queue[next]] + 1;
                    queue[queued++] = y;
                }
            }
        }
        return distances;
    }

    /** The largest distance between two patches that are connected at all. */
    public int diameter() {
        return IntStream.range(0, patches)
                .flatMap(x -> Arrays.stream(distancesFrom(x)))
                .max()
                .orElse(0);
    }
}
