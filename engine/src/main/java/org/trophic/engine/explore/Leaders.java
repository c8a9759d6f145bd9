package org.trophic.engine.explore;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The first so many, in some order, of all that were offered. */
final class Leaders<T> {
    private final int most;
    private final Comparator<T> order;
    private final PriorityQueue<T> lastFirst;

    Leaders(int most, Comparator<T> order) {
        this.most = most;
        this.order = order;
        lastFirst = new PriorityQueue<>(order.reversed());
    }

    /** Tells whether it is among them, for now. */
    boolean offer(T candidate) {
        if (lastFirst.size() == most) {
            if (order.compare(candidate, lastFirst.element()) >= 0) {
                return false;
            }
            lastFirst.remove();
        }
        return lastFirst.add(candidate);
    }

    List<T> inOrder() {
        return lastFirst.stream().sorted(order).toList();
    }
}
