package org.trophic.gateway.api;

import jakarta.ws.rs.QueryParam;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.chart.Window;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.text.Numbers;
import org.trophic.gateway.http.Problem;
import org.trophic.gateway.http.RequestParameters;

/** A plot as the parameters of a request. */
public record PlotQuery(
        @Parameter(description = "A variable, or a dimension of the field") @QueryParam("x") @Nullable
        String x,

        @Parameter(description = "The field of curves, or the variable or dimension that runs up a map")
        @QueryParam("y")
        @Nullable
        String y,

        @Parameter(description = "The variable or dimension that tells curves apart, or the field of a map")
        @QueryParam("colour")
        @Nullable
        String colour,

        @Parameter(description = "Up to two variables or dimensions, between commas") @QueryParam("facets")
        List<String> facets,

        @Parameter(description = "What is held fixed, as name:index between commas; indices count from 0")
        @QueryParam("where")
        List<String> where,

        @Parameter(description = "The scale of the field: linear or log") @QueryParam("scale") @Nullable
        String scale,

        @QueryParam("title") @Nullable String title) {

    Plot toPlot() {
        if (x == null || x.isEmpty() || y == null || y.isEmpty()) {

            throw Problem.badRequest("A chart needs x and y. The sweep's outline lists its variables and fields.");
        }
        return new Plot(
                Objects.requireNonNullElse(title, ""),
                x,
                y,
                Objects.requireNonNullElse(colour, ""),
                RequestParameters.items(facets),
                fixed(),
                isLogarithmic());
    }

    static List<Window> windows(List<String> within) {
        return RequestParameters.items(within).stream().map(PlotQuery::window).toList();
    }

    private static Window window(String item) {
        String[] parts = item.split(":", -1);
        double from = parts.length == 3 ? Numbers.parse(parts[1]) : Double.NaN;
        double to = parts.length == 3 ? Numbers.parse(parts[2]) : Double.NaN;
        if (!(from <= to)) {
            throw Problem.badRequest("within takes name:from:to, with the smaller number first, not '" + item + "'.");
        }
        return new Window(parts[0], from, to);
    }

    private Map<String, Integer> fixed() {
        Map<String, Integer> fixed = new LinkedHashMap<>();
        for (String item : RequestParameters.items(where)) {
            int colon = item.lastIndexOf(':');
            if (colon < 1) {
                throw Problem.badRequest("where takes name:index, not '" + item + "'.");
            }
            String name = item.substring(0, colon);
            int index =
                    RequestParameters.wholeNumber("The index of " + name, item.substring(colon + 1), Integer.MAX_VALUE);
            if (fixed.put(name, index) != null) {
                throw Problem.badRequest("where names " + name + " twice.");
            }
        }
        return fixed;
    }

    private boolean isLogarithmic() {
        return switch (Objects.requireNonNullElse(scale, "")) {
            case "log" -> true;
            case "linear", "" -> false;
            default -> throw Problem.badRequest("scale must be linear or log, not '" + scale + "'.");
        };
    }
}
