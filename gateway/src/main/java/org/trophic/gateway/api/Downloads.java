package org.trophic.gateway.api;

import static java.util.stream.Collectors.joining;

import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.LayoutException;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ResultWriter;
import org.trophic.engine.study.Study;
import org.trophic.events.StudyCache;
import org.trophic.gateway.store.ResultStore;
import org.trophic.gateway.store.Sweep;
import org.trophic.gateway.store.SweepState;
import org.trophic.gateway.store.SweepStore;

/** Streams results at the client's pace. A download holds one thread and one batch, and no database connection. */
@Singleton
final class Downloads {
    private static final Logger LOG = Logger.getLogger(Downloads.class);
    private static final long HTTP_2_INTERNAL_ERROR = 2;

    private final SweepStore sweeps;
    private final ResultStore results;
    private final Semaphore places;
    private final StudyCache studies = new StudyCache();

    Downloads(SweepStore sweeps, ResultStore results, @ConfigProperty(name = "trophic.downloads") int mostAtOnce) {
        this.sweeps = sweeps;
        this.results = results;
        this.places = new Semaphore(mostAtOnce);
    }

    Response start(Sweep sweep, String extension, Layout layout, boolean allowPartial, RoutingContext exchange) {
        ResultFormat format = format(extension);
        boolean whole = sweep.state() == SweepState.DONE;
        if (!whole && !allowPartial) {
            String detail = "The sweep is %s, with %s of %s scenarios done. Add partial=true to download those."
                    .formatted(
                            sweep.state().label(),
                            sweep.statuses().sum(),
                            sweep.batching().total());
            throw Problem.of(Response.Status.CONFLICT, detail).toException();
        }
        Study study = studies.read(sweeps.source(sweep.id()).orElseThrow());
        try {
            layout.check(study);
        } catch (LayoutException e) {
            throw Problem.badRequest(e.getMessage() + ".");
        }
        if (places.availablePermits() == 0) {
            throw Problem.of(Response.Status.SERVICE_UNAVAILABLE, "Too many downloads are running. Try again shortly.")
                    .toException();
        }
        StreamingOutput body = out -> {
            // Taken only now, because a body that is never written, as for HEAD, could not give its place back.
            places.acquireUninterruptibly();
            try {
                write(sweep, ResultWriter.open(format, study, layout, out));
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                abort(sweep, exchange, e);
            } finally {
                places.release();
            }
        };
        String fileName = sweep.id() + (whole ? "." : ".partial.") + format.extension();
        return Response.ok(body, format.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + "\"")
                .header("X-Content-Type-Options", "nosniff")
                .header("Trophic-Complete", whole)
                .build();
    }

    private void write(Sweep sweep, ResultWriter writer) throws IOException {
        int written = 0;
        Optional<ResultStore.StoredBatch> next = results.firstFrom(sweep.id(), 0);
        while (next.isPresent()) {
            writer.write(ResultBatch.decode(next.get().content()));
            written++;
            next = results.firstFrom(sweep.id(), next.get().batch() + 1);
        }
        if (sweep.state() == SweepState.DONE && written != sweep.batching().batchCount()) {
            throw new IllegalStateException(
                    "only " + written + " of " + sweep.batching().batchCount() + " batches are stored");
        }
        writer.finish();
    }

    /** The status may have gone out already, so only a broken transfer can tell the client that rows are missing. */
    private static void abort(Sweep sweep, RoutingContext exchange, Throwable cause) {
        Logger.Level level = cause instanceof IOException ? Logger.Level.DEBUG : Logger.Level.ERROR;
        LOG.logf(level, cause, "The download of sweep %s was broken off", sweep.id());
        if (exchange.request().version() == HttpVersion.HTTP_2) {
            exchange.response().reset(HTTP_2_INTERNAL_ERROR);
        } else {
            // Waits, or else the chunk that marks a proper end could still get out first.
            exchange.request()
                    .connection()
                    .close()
                    .otherwiseEmpty()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        }
    }

    private static ResultFormat format(String extension) {
        return ResultFormat.byExtension(extension).orElseThrow(() -> {
            String known = Arrays.stream(ResultFormat.values())
                    .map(ResultFormat::extension)
                    .collect(joining(", "));
            return Problem.badRequest("format must be one of " + known + ", not '" + extension + "'.");
        });
    }
}
