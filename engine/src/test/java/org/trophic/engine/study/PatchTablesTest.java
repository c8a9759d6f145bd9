package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.engine.study.Landscapes.describe;
import static org.trophic.engine.study.Landscapes.distances;
import static org.trophic.engine.study.Landscapes.landscape;
import static org.trophic.engine.study.Landscapes.links;
import static org.trophic.engine.study.Landscapes.study;
import static org.trophic.engine.study.SentFiles.notes;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The key {@code patches}, and the numbers that go by patch. */
class PatchTablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            patches: f | name,x,y,area¶Mill,0,0,4¶Heath,300,400,0.5¶Alder,300,0,2
            patches: f | Ponds¶¶Pond;Easting;Northing;Area (ha);Owner¶Mill;0;0;4;Ann¶Heath;300;400;0,5;Bo¶Alder;300;0;2;Cy¶Total;;;6,5;
            patches: f | X,Site,UTM_E,UTM_N,area_m2¶1,Mill,0,0,4¶2,Heath,300,400,0.5¶3,Alder,300,0,2
            patches: f | X,lake,Easting,Northing,Area km²,long¶1,Mill,0,0,4,7¶2,Heath,300,400,0.5,8¶3,Alder,300,0,2,9
            patches: f | ,POINT_X,POINT_Y,Catchment area,Surface area¶Mill,0,0,90,4¶Heath,300,400,80,0.5¶Alder,300,0,70,2
            patches: {file: f, where: {year: 2}, skip: Far} | site,year,x,y,area¶Mill,1,9,9,9¶Mill,2,0,0,4¶Far,2,,,¶Heath,2,300,400,0.5¶Alder,2,300,0,2
            patches: {file: f, columns: {name: Teich, x: R, y: H, area: Fläche}} | Teich,R,H,Fläche¶Mill,0,0,4¶Heath,300,400,0.5¶Alder,300,0,2
            patches: {file: f, columns: {x: E, y: N}} | name,lat,lon,E,N,area¶Mill,1,1,0,0,4¶Heath,2,2,300,400,0.5¶Alder,3,3,300,0,2
            patches: f, area: {heath: 0.5} | name,x,y,area¶Mill,0,0,4¶Heath,300,400,NA¶Alder,300,0,2
            patches: f, area: [4, 0.5, 2]  | name,x,y,area¶Mill,0,0,0¶Heath,300,400,1¶Alder,300,0,1
            patches: [{name: Mill, x: 0, y: 0, area: 4}, {name: Heath, x: 300, y: 400, area: 0.5}, {name: Alder, x: 300, y: 0, area: 2}] | -
            """)
    void readsTheSamePondsHoweverTheyAreKept(String keys, String file) {
        assertThat(describe(landscape(keys, file)))
                .isEqualTo(
                        "[Mill, Heath, Alder] / Mill-Heath Mill-Alder Heath-Alder / 500 300 400 / 4 0.5 2 / 1 1 1 / 1 1 1");
    }

    @Test
    void readsAWorkbookWithIdsForNames() {
        Study study = SentFiles.study(
                Landscapes.MODEL + "landscape: {patches: {file: p.xlsx, sheet: Sites}, links: [[20498112, 7]]}",
                "p.xlsx",
                SentFiles.workbook(Map.of("Notes", "a,b", "Sites", "id,gamma,omega\n20498112,0.5,2\n7,1,3")));
        assertThat(describe(study.setup(0).landscape()))
                .isEqualTo("[20498112, 7] / 20498112-7 / 1 / 1 1 / 0.5 1 / 2 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Latitude,Longitude",
                "lat,long",
                "LAT,LNG",
                "decimalLatitude,decimalLongitude",
                "Lat (°N),Lon (°E)"
            })
    void measuresDegreesInKilometres(String header) {
        Study study = study("patches: f", "site," + header + ",length¶A,60,10,5¶B,61,10,6¶C,60,-170,7");
        double[] fromA = study.setup(0).landscape().distances().matrix()[0];
        double degree = 6371.0088 * Math.PI / 180;
        assertThat(fromA).containsExactly(new double[] {0, degree, 60 * degree}, within(1e-9));
        assertThat(notes(study))
                .contains("from 111.2 km (A and B) to 6672 km (A and C)", "columns ignored (1): length");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            patches: [Mill, Heath]                | -                    | [Mill, Heath]
            patches: [1, 2, 3]                    | -                    | []
            patches: [2, 1, '007']                | -                    | [2, 1, 007]
            patches: f                            | id,area¶1,5¶2,6      | []
            patches: f                            | id,area¶01,5¶1.10,6  | [01, 1.10]
            patches: f                            | x,y¶1,5¶2,6          | []
            patches: f                            | Site¶Site A¶Site G   | [Site A, Site G]
            patches: {file: f, header: false}     | Mill¶Heath           | [Mill, Heath]
            patches: {file: f, keep: Total}       | name¶Mill¶Total      | [Mill, Total]
            """)
    void keepsNamesAsTheyAreWritten(String keys, String file, String names) {
        assertThat(landscape(keys, file).names()).hasToString(names);
    }

    @Test
    void aNumberInALinkIsTheIdWhereTheTableHasOne() {
        assertThat(links(landscape("patches: f, links: g", "id,name¶3,Mill¶1,Heath¶2,Alder", "from,to¶3,1")))
                .isEqualTo("Mill-Heath");
    }

    @Test
    void areasAreSweptAsNumbersAndCoordinatesAsStructures() {
        String yaml = Landscapes.MODEL
                + "landscape: {patches: [{name: A, x: 0, y: 0, area: $a}, {name: B, x: %s, y: 0}], omega: {B: $a}}\n";
        Study areas = SentFiles.study(yaml.formatted("3") + "sweep: {a: [2, 5]}");
        assertThat(areas.hasOneStructure()).isTrue();
        assertThat(areas.setup(1).landscape().area().at(new double[] {5})).containsExactly(5, 1);
        assertThat(areas.setup(1).landscape().omega().at(new double[] {5})).containsExactly(1, 5);
        Study places = SentFiles.study(yaml.formatted("$a") + "sweep: {a: [2, 5]}");
        assertThat(distances(places.setup(1).landscape())).isEqualTo("5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            patches: f, area: 3 | name,area¶A,1¶B,2               | landscape.area: overrides the area under 'patches'
            patches: f          | Pond,Area (ha)¶A,1¶B,2          | 'Pond' as name; 'Area (ha)' as area
            patches: f          | name,Area (catchment)¶A,1¶B,2   | 'Area (catchment)' is not taken for the area of the habitat
            patches: f          | name,y,x¶A,52.1,4.3¶B,52.2,4.4  | could be degrees; if they are, write patches: {file: f, columns: {lon: x, lat: y}}
            patches: f          | name,x,y¶A,1,1¶B,1,1¶C,4,5      | patches at the same place (1): A and B
            patches: f          | name,x,y¶A,0,0¶B,0,1¶C,3,5      | distances range from 1 (A and B) to 5.831 (A and C)
            """)
    void tellsWhatItRead(String keys, String file, String note) {
        assertThat(notes(study(keys, file))).contains(note);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "patches: 2000",
                "patches: 5, topology: ring, gamma: 2",
                "patches: 3, links: [[1, 2], [3, 2]]"
            })
    void aPlainLandscapeGetsNoNote(String keys) {
        assertThat(study(keys).notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            patches: f | name,x,y¶A,0,0¶B,,1            | f:3: the value under 'x' is missing               | skip: [row 3]
            patches: f | name,lat,lon¶A,0,0¶B,95,1      | f:3: 'lat': expected a latitude from -90 to 90    | swapped
            patches: f | name,lat,lon¶A,52°N,4°E        | f:2: 'lat': expected a latitude                   | degrees are decimal
            patches: f | name,area¶A,1¶B,0              | f:3: 'area': expected a number above 0            | skip: [row 3]
            patches: f | name,area¶A,1¶A,2              | f:3: the patch 'A' is listed twice                | row 2
            patches: f | name,lat,length¶A,1,2          | f:1: 'lat' is one coordinate                      | columns: {lon:
            patches: f | name,lat,lon,x,y¶A,1,2,3,4     | f:1: there are two kinds of coordinates           | columns: {x: x, y: y}
            patches: f | A,1,2¶B,3,4                    | f:1: found no header                              | header: false
            patches: f | name,area                      | f:1: the table has no patches                     | row
            patches: [A, B, A]                        | - | patches[3]: the patch 'A' is listed twice       | of its own
            patches: [{x: 1, y: 1}, {x: 2}]           | - | patches[2]: the coordinate 'y' is missing       | both
            patches: [{lat: 91, lon: 1}]              | - | patches[1].lat: expected a latitude             | 91
            patches: [{lat: 1, lon: 1}, {x: 1, y: 1}] | - | two kinds of coordinates                        | or lat and lon
            patches: 2, area: [1, 0]                  | - | area[2]: expected a number above 0              | '0'
            patches: [Mill, Heath], area: {Mil: 2}    | - | there is no patch 'Mil'                         | 'Mill'
            patches: [10, 20], area: {2: 5}           | - | there is no patch '2'                       | '20'
            """)
    void refusesWithThePlaceTheCauseAndTheFix(String keys, String file, String cause, String fix) {
        assertThatThrownBy(() -> study(keys, file))
                .isInstanceOf(StudyException.class)
                .hasMessageContainingAll(cause, fix);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            area: 2              | landscape.area: a Jacobian is used as given
            patches: [{area: 2}] | landscape.patches: a Jacobian is used as given
            patches: [A, B]      | has one patch
            links: [[A, B]]      | landscape.links: a model of kind jacobian has one patch
            """)
    void aJacobianHasOnePlainPatch(String keys, String cause) {
        assertThatThrownBy(() -> SentFiles.study("model: {kind: jacobian, matrix: [[-1]]}\nlandscape: {" + keys + "}"))
                .hasMessageContaining(cause);
    }

    @Test
    void readsAsManyPatchesAsAScenarioCanHave() {
        String rows = IntStream.range(0, 2_000)
                .mapToObj(i -> "P" + i + "," + i + ",0¶")
                .collect(Collectors.joining());
        assertThat(notes(study("patches: f", "name,x,y¶" + rows))).contains("to 1999 (P0 and P1999)");
        assertThatThrownBy(() -> study("patches: f", "name,x,y¶" + rows + "Q,0,1"))
                .hasMessageContaining("2,001 patches");
    }
}
