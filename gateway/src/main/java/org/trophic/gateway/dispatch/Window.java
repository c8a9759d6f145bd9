package org.trophic.gateway.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.trophic.gateway.store.Backlog;

/**
 * Decides whose batches go next, so that no more than so many batches and bytes are in flight.
 *
 * <p>Each free place goes to the owner with the fewest batches in flight, and among that owner's sweeps to the one with
 * the fewest. The first batch of a sweep may also use a reserve as large as the window, so a new sweep starts at once.
 */
record Window(int batches, long bytes) {
    Window {
        if (batches < 1 || bytes < 1) {
            throw new IllegalArgumentException("TROPHIC_WINDOW_BATCHES and TROPHIC_WINDOW_BYTES must be positive");
        }
    }

    /** Names a sweep once for each batch that it may send now. Ties go to the sweep that is listed first. */
    List<UUID> plan(List<Backlog> backlogs) {
        Plan plan = new Plan(backlogs);
        plan.fill(this, share -> true);
        plan.fill(new Window(2 * batches, 2 * bytes), share -> !share.backlog.started() && share.granted == 0);
        return plan.grants;
    }

    private static final class Share {
        final Backlog backlog;
        int granted;

        Share(Backlog backlog) {
            this.backlog = backlog;
        }

        int inFlight() {
            return backlog.inFlight() + granted;
        }
    }

    private static final class Plan {
        final List<UUID> grants = new ArrayList<>();
        private final List<Share> shares;
        private final Map<String, Integer> batchesByOwner = new HashMap<>();
        private int batches;
        private long bytes;

        Plan(List<Backlog> backlogs) {
            shares = backlogs.stream().map(Share::new).toList();
            backlogs.forEach(backlog -> occupy(backlog, backlog.inFlight()));
        }

        /** Stops at the first batch that does not fit: were smaller ones let past, a large one might wait for ever. */
        void fill(Window limit, Predicate<Share> eligible) {
            Optional<Share> next = neediest(eligible);
            while (next.isPresent() && fits(limit, next.get().backlog)) {
                Share share = next.get();
                share.granted++;
                occupy(share.backlog, 1);
                grants.add(share.backlog.sweep());
                next = neediest(eligible);
            }
        }

        private Optional<Share> neediest(Predicate<Share> eligible) {
            return shares.stream()
                    .filter(share -> share.granted < share.backlog.unsent())
                    .filter(eligible)
                    .min(Comparator.<Share>comparingInt(share -> batchesByOwner.getOrDefault(share.backlog.owner(), 0))
                            .thenComparingInt(Share::inFlight));
        }

        /** A batch larger than the whole window travels alone. */
        private boolean fits(Window limit, Backlog backlog) {
            return batches == 0 || (batches < limit.batches() && bytes + backlog.batchBytes() <= limit.bytes());
        }

        private void occupy(Backlog backlog, int count) {
            batchesByOwner.merge(backlog.owner(), count, Integer::sum);
            batches += count;
            bytes += count * backlog.batchBytes();
        }
    }
}
