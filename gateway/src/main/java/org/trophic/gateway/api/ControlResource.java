package org.trophic.gateway.api;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trophic.gateway.dispatch.Dispatcher;
import org.trophic.gateway.http.Problem;
import org.trophic.gateway.lookup.SweepFinder;
import org.trophic.gateway.store.Sweep;
import org.trophic.gateway.store.SweepControl;
import org.trophic.gateway.store.SweepState;

/** Changes a sweep's state. Asking for the state that it already has succeeds, so a request can be repeated. */
@Path(SweepResource.PATH)
@Tag(name = "Sweeps")
@Produces(MediaType.APPLICATION_JSON)
public final class ControlResource {
    private final SweepFinder sweeps;
    private final SweepControl control;
    private final Dispatcher dispatcher;

    ControlResource(SweepFinder sweeps, SweepControl control, Dispatcher dispatcher) {
        this.sweeps = sweeps;
        this.control = control;
        this.dispatcher = dispatcher;
    }

    @POST
    @Path("{id}/pause")
    @Operation(
            summary = "Pause a sweep",
            description = "Batches on their way are still stored. 409 if the sweep has ended.")
    public SweepView pause(@PathParam("id") String id) {
        return change(id, control::pause, SweepState.PAUSED, "paused");
    }

    @POST
    @Path("{id}/resume")
    @Operation(summary = "Resume a paused sweep", description = "409 if the sweep has ended.")
    public SweepView resume(@PathParam("id") String id) {
        return change(id, control::resume, SweepState.RUNNING, "resumed");
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Cancel a sweep", description = "Its stored results stay. 409 if the sweep is done.")
    public SweepView cancel(@PathParam("id") String id) {
        return change(id, control::cancel, SweepState.CANCELLED, "cancelled");
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a sweep in any state, with its study and results")
    public void delete(@PathParam("id") String id) {
        control.delete(sweeps.findToChange(id).id());
        dispatcher.wake();
    }

    private SweepView change(String id, Consumer<UUID> change, SweepState goal, String participle) {
        Sweep before = sweeps.findToChange(id);
        if (before.state().hasEnded() && before.state() != goal) {

            throw Problem.of(
                            Response.Status.CONFLICT,
                            "The sweep is " + before.state().label() + ", so it cannot be " + participle + ".")
                    .toException();
        }
        change.accept(before.id());
        dispatcher.wake();
        return SweepView.of(sweeps.find(id));
    }
}
