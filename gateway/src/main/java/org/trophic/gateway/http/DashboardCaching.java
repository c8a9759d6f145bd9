package org.trophic.gateway.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Has browsers revalidate each of the dashboard's files by its content, so that no stale module outlives an upgrade. */
@Singleton
final class DashboardCaching {
    private static final int PRIORITY = 10;
    private static final String ROOT = "META-INF/resources";
    private static final Pattern FILE = Pattern.compile("/[\\w@./-]+\\.\\w+");

    /** Holds only files that exist, so requests cannot make it grow. */
    private final Map<String, String> tags = new ConcurrentHashMap<>();

    void register(@Observes Filters filters) {
        filters.register(this::revalidate, PRIORITY);
    }

    private void revalidate(RoutingContext exchange) {
        String path = exchange.normalizedPath().equals("/") ? "/index.html" : exchange.normalizedPath();
        if (!HttpMethod.GET.equals(exchange.request().method())
                || !FILE.matcher(path).matches()) {
            exchange.next();
            return;
        }
        exchange.vertx()
                .executeBlocking(() -> Optional.ofNullable(tags.computeIfAbsent(path, DashboardCaching::tagOf)), false)
                .onSuccess(tag -> tag.ifPresentOrElse(present -> answer(exchange, present), exchange::next))
                .onFailure(exchange::fail);
    }

    private static void answer(RoutingContext exchange, String tag) {
        exchange.response().putHeader("ETag", tag);
        if (tag.equals(exchange.request().getHeader("If-None-Match"))) {
            exchange.response()
                    .setStatusCode(Response.Status.NOT_MODIFIED.getStatusCode())
                    .end();
        } else {
            exchange.next();
        }
    }

    /** Weak, because the file may be sent compressed or not. */
    private static @Nullable String tagOf(String path) {
        try (InputStream file = DashboardCaching.class.getClassLoader().getResourceAsStream(ROOT + path)) {
            return file == null ? null : "W/\"" + UUID.nameUUIDFromBytes(file.readAllBytes()) + "\"";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
