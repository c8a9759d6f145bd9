package org.trophic.gateway.lookup;

import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.util.Optional;
import java.util.UUID;
import org.trophic.gateway.access.Caller;
import org.trophic.gateway.http.Problem;
import org.trophic.gateway.store.Sweep;
import org.trophic.gateway.store.SweepStore;

/** Finds the sweep that a request names. */
@Singleton
public final class SweepFinder {
    private final SweepStore store;
    private final Caller caller;

    SweepFinder(SweepStore store, Caller caller) {
        this.caller = caller;
        this.store = store;
    }

    public Sweep find(String id) {
        return uuid(id).flatMap(store::find).orElseThrow(() -> missing(id));
    }

    /** Everyone reads every sweep, but only its owner or an admin changes it. */
    public Sweep findToChange(String id) {
        Sweep sweep = find(id);
        if (!caller.user().mayChange(sweep.owner())) {
            throw Problem.forbidden("The sweep belongs to " + sweep.owner() + ". Only they or an admin can change it.");
        }
        return sweep;
    }

    /** For a sweep that was deleted after it had been found. */
    static WebApplicationException deleted(Sweep sweep) {
        return missing(sweep.id().toString());
    }

    private static WebApplicationException missing(String id) {
        return Problem.notFound("There is no sweep " + id + ".");
    }

    private static Optional<UUID> uuid(String text) {
        try {
            return Optional.of(UUID.fromString(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
