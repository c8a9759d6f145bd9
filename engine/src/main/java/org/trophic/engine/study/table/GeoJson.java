package org.trophic.engine.study.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudyException;

/**
 * Lays GeoJSON out as a table: a row for each feature, a column for each property, and last the geometry as WKT with its reference
 * system. It is read as a stream, since lines and polygons can have millions of corners.
 */
final class GeoJson {
    private static final JsonFactory JSON = new JsonFactory();
    private static final Pattern START = Pattern.compile("\\s*+\\{\\s*+\"");
    private static final Pattern EPSG = Pattern.compile("EPSG\\D*+(?:[\\d.]++[:/])?(\\d{4,6})");
    private static final String WGS_84 = "4326";

    private record Feature(int line, Map<String, String> properties, String geometry) {}

    private interface Member {
        void read(String name) throws IOException;
    }

    private final String file;
    private final JsonParser json;
    private final List<Feature> features = new ArrayList<>();
    private final Set<String> headers = new LinkedHashSet<>();
    private String system = WGS_84;

    private GeoJson(String file, JsonParser json) {
        this.file = file;
        this.json = json;
    }

    static boolean matches(String text) {
        return START.matcher(text).lookingAt();
    }

    static Grid read(String file, String text) {
        try (JsonParser json = JSON.createParser(text)) {
            return new GeoJson(file, json).read();
        } catch (IOException e) {
            int line = e instanceof JsonProcessingException broken && broken.getLocation() != null
                    ? broken.getLocation().getLineNr()
                    : 0;
            throw new StudyException(file, line, "", "this is not valid JSON", "Export it again, as GeoJSON or CSV.");
        }
    }

    private Grid read() throws IOException {
        json.nextToken();
        members(name -> {
            if (name.equals("features") && json.isExpectedStartArrayToken()) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    readFeature();
                }
            } else if (name.equals("crs")) {
                members(part -> members(property -> readSystem(json.getText())));
            }
        });
        if (features.isEmpty()) {
            throw new StudyException(
                    file, 0, "", "this is JSON, but no collection of features", "Export it as GeoJSON or CSV.");
        }
        Grid.Builder table = new Grid.Builder(file);
        table.add(0, Stream.concat(headers.stream(), Stream.of("geometry")).toList());
        for (Feature feature : features) {
            Stream<String> properties = headers.stream().map(header -> feature.properties.getOrDefault(header, ""));
            String geometry = feature.geometry.isEmpty() ? "" : "SRID=" + system + ";" + feature.geometry;
            table.add(
                    feature.line, Stream.concat(properties, Stream.of(geometry)).toList());
        }
        return table.build(Grid.Style.NO_TEXT);
    }

    /** Files from before RFC 7946, and GDAL's, may name another system than longitude and latitude. */
    private void readSystem(String name) {
        Matcher code = EPSG.matcher(name);
        system = code.find() ? code.group(1) : name.endsWith("CRS84") ? WGS_84 : "0";
    }

    private void readFeature() throws IOException {
        // A file of one line still needs a number for each row.
        int previous = features.isEmpty() ? 0 : features.get(features.size() - 1).line;
        int line = Math.max(previous + 1, json.currentTokenLocation().getLineNr());
        Map<String, String> properties = new HashMap<>();
        StringBuilder geometry = new StringBuilder();
        members(name -> {
            switch (name) {
                case "properties" -> members(property -> put(properties, property));
                case "geometry" -> geometry.append(geometry());
                case "id" -> put(properties, "feature id");
                default -> {}
            }
        });
        features.add(new Feature(line, properties, geometry.toString()));
        if ((long) features.size() * (headers.size() + 1) > Limits.CELLS) {
            throw Grid.tooLarge(file, line);
        }
    }

    private void put(Map<String, String> properties, String header) throws IOException {
        if (json.currentToken().isScalarValue() && headers.size() <= DataTable.MAX_COLUMNS) {
            headers.add(header);
            properties.put(header, json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText());
        }
    }

    /** Of anything but a single point, only the kind is kept. */
    private String geometry() throws IOException {
        StringBuilder kind = new StringBuilder();
        List<String> numbers = new ArrayList<>();
        members(name -> {
            if (name.equals("type")) {
                kind.append(json.getText().toUpperCase(Locale.ROOT));
            }
            for (int depth = json.isExpectedStartArrayToken() && name.equals("coordinates") ? 1 : 0; depth > 0; ) {
                JsonToken token = json.nextToken();
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                if (token.isNumeric() && numbers.size() < 4) {
                    numbers.add(json.getText());
                }
            }
        });
        return kind.isEmpty() ? "" : kind + " (" + (numbers.size() < 4 ? String.join(" ", numbers) : "…") + ")";
    }

    /** Stands at each member's value, if the parser is at an object, and passes over what is not read. */
    private void members(Member member) throws IOException {
        if (json.isExpectedStartObjectToken()) {
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                member.read(name);
                json.skipChildren();
            }
        }
        json.skipChildren();
    }
}
