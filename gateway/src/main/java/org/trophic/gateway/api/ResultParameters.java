package org.trophic.gateway.api;

import io.vertx.core.MultiMap;
import java.util.List;
import java.util.stream.Collectors;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ResultQuery;
import org.trophic.gateway.http.Problem;
import org.trophic.gateway.http.RequestParameters;

/** The query parameters that arrange or summarise results, for the routes that share them. */
final class ResultParameters {
    static final String SENSITIVITY = "true gives the sensitivity indices of each column";
    static final String CROSSINGS = "VARIABLE or VARIABLE=LEVEL gives the places where columns cross the level";

    private ResultParameters() {}

    static Layout layout(MultiMap query) {
        return new Layout(flag(query, "pooled"), flag(query, "long"), RequestParameters.items(query.getAll("columns")));
    }

    static ResultQuery query(Layout layout, MultiMap query) {
        return new ResultQuery(layout, flag(query, "sensitivity"), query.get("crossings"));
    }

    static boolean flag(MultiMap query, String name) {
        return query.contains(name) && RequestParameters.flag(name, query.get(name));
    }

    static ResultFormat format(String extension, List<ResultFormat> known) {
        return ResultFormat.byExtension(extension)
                .filter(known::contains)
                .orElseThrow(() -> Problem.badRequest("format must be one of "
                        + known.stream().map(ResultFormat::extension).collect(Collectors.joining(", ")) + ", not '"
                        + extension + "'."));
    }
}
