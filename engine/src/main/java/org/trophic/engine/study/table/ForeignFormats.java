package org.trophic.engine.study.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.text.Heading;

/** Names the formats that are not read, and says how to turn each into one that is. */
final class ForeignFormats {
    private static final String EXPORT_THE_LAYER =
            "Export the layer as GeoJSON, or as CSV with its coordinates: in QGIS with"
                    + " Export > Save Features As, or in R with sf::st_write(sf::st_read(FILE), \"patches.geojson\").";

    /** Enough for the names of a small archive's first entries. */
    private static final int SEARCHED_BYTES = 4_096;

    /** Known by the start of its bytes, or by the end of its name. */
    private record Format(String name, Pattern start, List<String> endings, String remedy) {
        Format(String name, String start, String endings, String remedy) {
            this(name, Pattern.compile(start, Pattern.DOTALL), Heading.vocabulary(endings), remedy);
        }
    }

    private static final List<Format> FORMATS = List.of(
            new Format("a shapefile", "\0\0'\n\0\0\0\0", ".shp .shx .dbf .prj", EXPORT_THE_LAYER),
            new Format("a zipped shapefile", "PK\3\4.{26}[ -~]*\\.(?:shp|shx|dbf|prj|cpg)", "", EXPORT_THE_LAYER),
            new Format("a GeoPackage or another SQLite database", "SQLite format 3\0", "", EXPORT_THE_LAYER),
            new Format("KML", "<\\?xml[^>]*+>\\s*+<kml", ".kmz", EXPORT_THE_LAYER),
            new Format(
                    "a workbook in the old format xls, or one with a password",
                    "\u00D0\u00CF\u0011\u00E0",
                    "",
                    "Save it as xlsx without a password, or as CSV."),
            new Format("an OpenDocument workbook", "PK\3\4.{26}mimetype", "", "Save it as xlsx or CSV."));

    private ForeignFormats() {}

    static void refuse(String file, byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, SEARCHED_BYTES), ISO_8859_1);
        String name = file.toLowerCase(Locale.ROOT);
        for (Format format : FORMATS) {
            if (format.start.matcher(start).lookingAt()
                    || format.endings.stream().anyMatch(name::endsWith)) {
                throw new StudyException(
                        file, 0, "", "this is " + format.name + ", which Trophic does not read", format.remedy);
            }
        }
    }
}
