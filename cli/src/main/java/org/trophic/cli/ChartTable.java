package org.trophic.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.trophic.engine.export.PlainTable;

/** The numbers of a chart as a tidy table, with a row for each point. The dashboard's chartTable.js makes the same. */
final class ChartTable {
    private static final Map<Character, String> STATUSES =
            Map.of('o', "ok", 'i', "infeasible", 'u', "unstable", 'f', "failed");
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private final JsonNode chart;
    private final boolean pooled;

    /** Whether x only counts the points, whose times may differ between scenarios and so get a column of their own. */
    private final boolean timed;

    private ChartTable(JsonNode chart) {
        this.chart = chart;
        pooled = chart.path("replicates").asInt() > 1;
        timed = chart.path("panels").path(0).hasNonNull("times") && !isQuantity(chart.path("x"));
    }

    static PlainTable of(String json) throws IOException {
        var table = new ChartTable(new ObjectMapper().readTree(json));
        return new PlainTable(table.columns(), table.rows());
    }

    /** The names are those of the study; one that is taken gets a "_". */
    private List<String> columns() {
        List<String> wanted = new ArrayList<>();
        Stream.concat(items(chart.path("fixed")), outerAxes()).forEach(axis -> wanted.add(name(axis)));
        if (timed) {
            wanted.add(name(chart.path("x")) + "_point");
        }
        wanted.addAll(List.of(name(chart.path("x")), name(chart.path("field"))));
        if (pooled) {
            wanted.addAll(List.of("sd", "replicates_ok"));
        }
        wanted.addAll(List.of("status", "scenario"));

        List<String> columns = new ArrayList<>();
        for (String name : wanted) {
            String free = name;
            while (columns.contains(free)) {
                free += "_";
            }
            columns.add(free);
        }
        return columns;
    }

    /** Panel by panel, then series by series, then along x. */
    private List<List<Object>> rows() {
        List<List<Object>> starts = List.of(items(chart.path("fixed"))
                .map(held -> held.path("value").asText())
                .map(text -> NUMBER.matcher(text).matches() ? (Object) Double.valueOf(text) : text)
                .toList());
        for (JsonNode axis :
                Stream.concat(outerAxes(), Stream.of(chart.path("x"))).toList()) {
            List<Object> cells = cells(axis);
            starts = starts.stream()
                    .flatMap(start -> cells.stream()
                            .map(cell -> Stream.concat(start.stream(), Stream.of(cell))
                                    .toList()))
                    .toList();
        }
        List<List<Object>> rows = new ArrayList<>();
        for (JsonNode panel : chart.path("panels")) {
            for (int series = 0; series < panel.path("values").size(); series++) {
                for (int point = 0; point < panel.path("values").path(series).size(); point++) {
                    rows.add(row(starts.get(rows.size()), panel, series, point));
                }
            }
        }
        return rows;
    }

    private List<Object> row(List<Object> start, JsonNode panel, int series, int point) {
        List<Object> row = new ArrayList<>(start);
        if (timed) {
            row.add(number(panel, "times", series, point));
        }
        row.add(number(panel, "values", series, point));
        if (pooled) {
            row.add(number(panel, "sd", series, point));
            row.add(number(panel, "ok", series, point));
        }
        row.add(STATUSES.getOrDefault(panel.path("status").path(series).asText().charAt(point), "pending"));
        row.add(number(panel, "scenario", series, point));
        return row;
    }

    private static double number(JsonNode panel, String grid, int series, int point) {
        JsonNode cell = panel.path(grid).path(series).path(point);
        return cell.isNumber() ? cell.doubleValue() : Double.NaN;
    }

    private Stream<JsonNode> outerAxes() {
        return Stream.concat(
                items(chart.path("facets")), Stream.of(chart.path("series")).filter(JsonNode::isObject));
    }

    private static List<Object> cells(JsonNode axis) {
        return isQuantity(axis)
                ? items(axis.path("values")).<Object>map(JsonNode::doubleValue).toList()
                : items(axis.path("labels")).<Object>map(JsonNode::asText).toList();
    }

    /** An axis that only counts, as "Point 3" does, must not pass for one. */
    private static boolean isQuantity(JsonNode axis) {
        return axis.hasNonNull("values")
                && items(axis.path("labels"))
                        .allMatch(label -> NUMBER.matcher(label.asText()).matches());
    }

    private static String name(JsonNode named) {
        return named.path("name").asText().replaceFirst("^_", "");
    }

    private static Stream<JsonNode> items(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }
}
