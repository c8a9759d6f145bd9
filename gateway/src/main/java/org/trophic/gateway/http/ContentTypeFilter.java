package org.trophic.gateway.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.Locale;

/** Has every submission but a multipart form taken as the study itself, whatever type the client gave it, if any. */
@Singleton
final class ContentTypeFilter {
    private static final int PRIORITY = 10;

    void register(@Observes Filters filters) {
        filters.register(ContentTypeFilter::relabel, PRIORITY);
    }

    private static void relabel(RoutingContext exchange) {
        if (HttpMethod.POST.equals(exchange.request().method())
                && exchange.normalizedPath().startsWith("/api/")) {
            MultiMap headers = exchange.request().headers();
            String type = headers.get(HttpHeaders.CONTENT_TYPE);
            if (type == null || !type.toLowerCase(Locale.ROOT).startsWith(MediaType.MULTIPART_FORM_DATA)) {
                headers.set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM);
            }
        }
        exchange.next();
    }
}
