package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.engine.study.Landscapes.distances;
import static org.trophic.engine.study.Landscapes.landscape;
import static org.trophic.engine.study.Landscapes.study;
import static org.trophic.engine.study.SentFiles.notes;
import static org.trophic.engine.study.SentFiles.warnings;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where patches lie, and what is said if that cannot be found. */
class CoordinatesTest {
    private static final String KERNEL = "dispersal: {rate: 1, kernel: {scale: 100}}\n";
    private static final double DEGREE = 6371.0088 * Math.PI / 180;

    private static Study with(String keys, String landscape, String... files) {
        StudySource source = Landscapes.source(landscape, files);
        return Study.read(
                new StudySource("study.yaml", (source.text() + keys).getBytes(StandardCharsets.UTF_8), source.files()));
    }

    private static String features(String crs, String first, String second) {
        return "{\"type\": \"FeatureCollection\", \"features\": [" + feature("A", first) + ", " + feature("B", second)
                + "]" + crs + "}";
    }

    private static String feature(String name, String geometry) {
        return "{\"geometry\": " + geometry + ", \"properties\": {\"name\": \"" + name
                + "\", \"X\": 1, \"Y\": null, \"tags\": {\"a\": [1]}}}";
    }

    private static String point(String coordinates) {
        return "{\"coordinates\": [" + coordinates + "], \"type\": \"Point\"}";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site,survey_start_lat,survey_start_lon¶A,60.5,10¶B,61.5,10",
                "station_nm,lat_va,long_va,dec_lat_va,dec_long_va¶A,603000,100000,60.5,10¶B,613000,100000,61.5,10",
                "site,LAT83,LON83¶A,60.5,10¶B,61.5,10",
                "site,lake_lat_decdeg,lake_lon_decdeg,lat_error,lon_error¶A,60.5,10,1,1¶B,61.5,10,1,2",
                "site,lat,Longitude of the centre¶A,60.5,10¶B,61.5,10",
                "site,lat,lon,car_lat,car_lon¶A,60.5,10,1,1¶B,61.5,10,2,2",
                "WKT,site¶POINT (10 60.5),A¶\"MULTIPOINT Z ((10 61.5 3))\",B",
                "site,geom¶A,SRID=4326;POINT(10 60)¶B,SRID=4326;POINT(10 61)",
                "\"site\";\"geometry\"¶\"A\";c(10, 60.5)¶\"B\";c(X = 10, Y = 61.5)"
            })
    void findsDegreesByTheWordsOfTheirHeadersOrAsPoints(String table) {
        Study study = with(KERNEL, "patches: f", table);
        assertThat(study.setup(0).landscape().names()).containsExactly("A", "B");
        assertThat(study.setup(0).landscape().distances().matrix()[0][1]).isCloseTo(DEGREE, within(1e-9));
        assertThat(warnings(study)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            patches: f                                  | site,X_LV95,Y_LV95,depth.x,depth.y¶A,0,0,1,1¶B,300,400,2,2
            patches: f                                  | site,Easting_NAD83,Northing_NAD83¶A,0,0¶B,300,400
            patches: f                                  | site,easting,northing,zone¶A,500000,4e6,13S¶B,500300,4000400,13T
            patches: f                                  | site,x,y,zone¶A,0,0,1¶B,300,400,2
            patches: f                                  | site,x,y¶A,999,0¶B,699,400
            patches: f                                  | site,geometry¶A,c(500000, 4000000)¶B,c(500300, 4000400)
            patches: {file: f, columns: {x: at, y: at}} | site,at¶A,POINT (-150 -200.5)¶B,POINT (150 199.5)
            patches: {file: f, skip: UTM zone}          | site,x,y,UTM zone¶A,0,0,1¶B,300,400,2
            """)
    void findsPointsOnAPlane(String keys, String table) {
        assertThat(distances(landscape(keys, table))).isEqualTo("500");
    }

    @Test
    void takesThePointsOfGeoJsonInTheirOwnSystem() {
        String degrees = features("", point("10, 60, 3"), point("10, 61, 3"));
        assertThat(landscape("patches: f", degrees).distances().matrix()[0][1]).isCloseTo(DEGREE, within(1e-9));
        String crs = ", \"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"urn:ogc:def:crs:EPSG::%d\"}}";
        assertThat(distances(landscape(
                        "patches: f", features(crs.formatted(32613), point("500000, 4e6"), point("500003, 4000004")))))
                .isEqualTo("5");
        assertThatThrownBy(() -> study("patches: f", features(crs.formatted(3857), point("0, 0"), point("300, 400"))))
                .hasMessageContaining("Web Mercator");
        assertThatThrownBy(() -> study("patches: f", degrees.substring(0, 90))).hasMessageContaining("not valid JSON");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            site,x,y¶A,760400,4210300¶B,-9999,-9999¶C,760500,4210000 | f:3: 'x': -9999 is a code        | skip: [row 3]
            site,x,y¶A,0,0¶B,20000,-9999.0¶C,5,20000                 | f:3: 'y': -9999 is a code        | skip: [row 3]
            site,x,y¶A,760400,4210300¶B,-99,-99¶C,760500,4210000     | f:3: 'x': -99 is a code          | skip: [row 3]
            site,x,y¶A,100,200¶B,9999,9999¶C,150,210                 | f:3: 'x': 9999 is a code         | skip: [row 3]
            site,lat,lon¶A,1,2¶B,-9999,3                             | f:3: 'lat': -9999 is a code      | skip: [row 3]
            site,x,y,Zone¶A,760400,4210300,13¶B,238900,4210800,14    | zones or reference systems (2): 13; 14 | skip: [Zone]
            site,x,y,zone¶A,760400,9990000,36M¶B,760400,10800,36N    | (2): 36M; 36N                    | Convert
            site,x,y,EPSG¶A,1,2,25832¶B,3,4,25833                    | (2): 25832; 25833                | Convert
            site,lat_deg,lat_min,lon_deg,lon_min¶A,44,6,70,12        | without their minutes            | decimal degrees
            site,lat,N/S,lon¶A,0.5,N,3¶B,0.5,S,3                     | without their hemisphere         | negative in the south
            """)
    void refusesNumbersThatAreNoPlace(String table, String cause, String fix) {
        assertThatThrownBy(() -> study("patches: f", table)).hasMessageContainingAll(cause, fix);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            site,start_lat,start_lon,end_lat,end_lon¶A,1,2,3,4¶B,2,3,4,5 | columns: {lon: end_lon, lat: end_lat}
            site,gps1_lat,gps1_lon¶A,1,2¶B,,                             | the value under 'gps1_lat' is missing
            site,WKT¶A,"POLYGON ((0 0, 1 1, 0 0))"¶B,POINT (1 2)         | sf::st_centroid
            """)
    void asksOnlyIfTheStudyNeedsDistancesAndHasNoOthers(String table, String question) {
        assertThatThrownBy(() -> with(KERNEL, "patches: f", table)).hasMessageContaining(question);
        assertThat(warnings(study("patches: f", table))).contains(question);
        assertThat(warnings(with(KERNEL, "patches: f, distances: [[70]]", table)))
                .isEmpty();
    }

    @Test
    void lengthsStillCountBeforeCoordinatesWithUnusualHeaders() {
        assertThat(distances(landscape("patches: f", "reach,to,length,mouth_lat,mouth_lon¶A,B,7,1,1¶B,,2,2,2")))
                .isEqualTo("7");
        assertThat(distances(landscape("patches: f, links: [[A, B, 1, 7]]", "site,mouth_lat,mouth_lon¶A,1,1¶B,2,2")))
                .isEqualTo("7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            dispersal: {rate: 1, kernel: {scale: 1}}                     | dispersal.kernel
            dispersal: {rate: 1, mortality: 0.1}                         | dispersal.mortality
            `noise: [{species: 1, patch: all, correlation: {scale: 1}}]` | noise[1].correlation.scale
            `#`                                                          | landscape
            """)
    void warnsFirstOfAllThatDistancesLackAndNamesTheLikeliestColumns(String keys, String place) {
        Study study = with(keys, "patches: f", "site,depth,Breite,Laenge¶A,3.5,47.112,8.214¶B,0.4,47.131,8.252");
        assertThat(study.notes().get(0))
                .startsWith("warning: " + place + ": the landscape has no coordinates")
                .contains("equally near", "columns: {lon: Laenge, lat: Breite}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            patches: 3 | -                                     | Give the patches coordinates
            patches: f | site,RW,HW¶A,4.5e6,5.3e6¶B,4.6e6,5.4e6 | columns: {x: RW, y: HW}
            links: f   | from,to,year,way_m¶A,B,2020,70        | columns: {length: way_m}
            patches: f | reach,to,Laenge¶A,B,7¶B,,2            | columns: {length: Laenge}
            links: f   | 1,2,0.5¶2,3,2                         | length: column 3
            """)
    void saysHowAKernelCouldGetItsDistances(String keys, String file, String advice) {
        assertThat(warnings(with(KERNEL, keys, file))).contains(advice);
        assertThat(warnings(with("", keys, file)).isEmpty()).isNotEqualTo(file.contains("RW"));
    }

    @Test
    void onALatticeTheNumberOfLinksIsADistance() {
        Study ring = with(KERNEL, "patches: 5, topology: ring");
        assertThat(warnings(ring)).isEmpty();
        assertThat(notes(ring)).contains("a distance is a number of links");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            site,x,y¶A,760400,4210300¶B,0,0¶C,760500,4210000 | row 3 lies at 0, 0
            site,lat,lon¶A,44.1,-70.2¶B,44.15,70.25¶C,44.2,-70.3 | row 3 lies at 70.25, 44.15
            site,area,area_unit¶A,1,ha¶B,300,m2              | 'area_unit' differs between the rows (2): ha; m2
            site,lat,lon,datum¶A,1,2,NAD27¶B,3,4,NAD83       | 'datum' differs
            """)
    void warnsOfWhatMayPutAPatchElsewhere(String table, String warning) {
        assertThat(warnings(study("patches: f", table))).contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "FragSize, 3 4",
        "lake_waterarea_ha, 3 4",
        "Size (ha), 3 4",
        "Area2012, 3 4",
        "basal_area, 1 1",
        "pop_size, 1 1",
        "drain_area_va, 1 1",
        "Size, 1 1"
    })
    void knowsAnAreaByItsWords(String header, String areas) {
        Study study = study("patches: f", "site," + header + "¶A,3¶B,4");
        assertThat(Landscapes.numbers(study.setup(0).landscape().area())).isEqualTo(areas);
        assertThat(notes(study)).contains(areas.equals("1 1") ? "is not taken for the area" : "as area");
    }

    @Test
    void severalAreasAreAQuestion() {
        assertThatThrownBy(() -> study("patches: f", "site,area_2010,area_2020¶A,1,2¶B,3,4"))
                .hasMessageContaining("both 'area_2010' and 'area_2020' could be the area");
    }

    @ParameterizedTest
    @CsvSource({
        "p.shp, 0000270a00000000ff, a shapefile",
        "p.dbf, 03ff00, a shapefile",
        "p.gpkg, 53514c69746520666f726d6174203300, a GeoPackage"
    })
    void saysHowToExportALayer(String name, String bytes, String format) {
        assertThatThrownBy(() -> SentFiles.study(
                        Landscapes.MODEL + "landscape: {patches: " + name + "}",
                        name,
                        HexFormat.of().parseHex(bytes)))
                .hasMessageContainingAll(name + ": this is " + format, "GeoJSON", "sf::st_write");
    }
}
