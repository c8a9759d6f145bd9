package org.trophic.worker;

import org.trophic.events.Ticket;

/** Knows which batches nobody waits for any more. */
interface Withdrawals {
    boolean contains(Ticket ticket);
}
