package org.trophic.engine.starter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.Engine;
import org.trophic.engine.batch.Status;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

/** The files are named 1, 2, …, so that only their content can tell what they are. */
class OfferTest {
    private static final String LINKS = "resource,consumer;Reed,Snail;Snail,Perch";

    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final Map<String, Optional<Role>> chosen = new HashMap<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pond/nodes.csv pond/channels.csv pond/links.csv | NODES PATCH_LINKS LINKS
            lake/links.csv lake/nodes.csv ponds/ponds.csv   | LINKS NODES PATCHES
            river/reaches.csv                               | PATCHES
            """)
    void runsTheFilesOfTheExamples(String paths, String roles) throws IOException {
        giveFrom("../examples", paths);

        assertRoles(roles);
        assertRuns();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pajek-file/web.net                                      | LINKS
            ewe-diet-export/diet.csv                                | LINKS
            flow-matrix-attributes/flows.csv                        | LINKS
            spaces-and-decimal-commas/web.txt                       | LINKS
            trace-and-minus-one/web.csv                             | LINKS
            list-taken-for-matrix/gephi.csv                         | LINKS
            links-by-id/nodes.csv links-by-id/links.csv             | NODES LINKS
            biomass-with-unit/nodes.csv biomass-with-unit/links.csv | NODES LINKS
            nodes-group-column/base.csv nodes-group-column/diet.csv | NODES LINKS
            glv-workbook/clean.csv                                  | INTERACTIONS
            landscape-matrix/patches.csv                            | PATCH_LINKS
            conefor-files/nodes.txt conefor-files/distances.txt     | PATCHES DISTANCES
            coordinates-not-recognised/sites.csv                    | PATCHES
            coordinates-several-pairs/pools.csv                     | PATCHES
            distance-matrix-with-id-margins/resistances.out         | DISTANCES
            geojson-points/ponds.geojson                            | PATCHES
            globi-interaction-types/interactions.tsv                | LINKS
            printed-dist-wrapped/dist.txt                           | DISTANCES
            river-nhdplus-table/flowlines.csv                       | PATCHES
            sf-write-csv-shifts-columns/ponds.csv                   | PATCHES
            unreachable-pair-becomes-zero/distances.csv             | DISTANCES
            utm-in-two-zones/sites.csv                              | PATCHES
            """)
    void knowsTheLayoutsOfOtherPrograms(String paths, String roles) throws IOException {
        giveFrom("src/test/resources/files", paths);

        assertRoles(roles);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,area;0,0,1;-1,2,3;4,5,6                                  | PATCHES
            site;Mill;Fen                                                | PATCHES
            ,A,B,C;A,0,3,4;B,3,0,5;C,4,5,0                               | DISTANCES
            from,to,distance;A,B,3;B,C,4;A,C,5                           | DISTANCES
            from,to,length;A,B,3;B,C,4                                   | PATCH_LINKS
            from,to;1,2;3,4                                              | PATCH_LINKS
            ,A,B,C;A,0,1,1;B,0,0,1;C,0,0,0                               | LINKS
            0,1,1;0,0,1;0,0,0                                            | LINKS
            ,Moth,Aphid,Mite;Oak,1,0,1;Ash,0,1,0                         | LINKS
            -1,-0.5;0.5,-1                                               | INTERACTIONS
            from,to;A,B;B,C & name,x,y;A,0,0;B,1,0;C,2,0                 | PATCH_LINKS PATCHES
            from,to;A,B;B,C & name,biomass;A,3;B,2;C,1                   | LINKS NODES
            prey,predator;A,B;B,C & name,x,y;A,0,0;B,1,0;C,2,0           | LINKS NODES
            prey,predator;A,B;B,C & name,colour;A,red;B,red;C,red        | LINKS NODES
            prey,predator;A,B;B,C & id,value;1,0.5;2,0.7;3,0.1           | LINKS none
            prey,predator;A,B & species,M;D,1;E,2 & species,M;A,1;B,2    | LINKS none NODES
            prey,predator;A,B & prey,predator;C,D & -1,-0.5;0.5,-1       | LINKS none none
            """)
    void tellsFilesApartByTheirContentAndTheirCompany(String tables, String roles) {
        give(tables.split(" & ", -1));

        assertRoles(roles);
        assertRuns();
    }

    @Test
    void saysWhyAFileIsOfNoUse() {
        give(
                "species,M;Reed,1;Snail,2",
                "title,lat,long;A lake,46.2,89.5",
                "Permission is granted, free of charge,;to any person;who obtains a copy;of this",
                "year,rain,wind;2001,3.5,4;2002,2.5,7",
                "PNG\0\0\0\0IHDR",
                "");

        assertThat(offer().text()).isNull();
        assertThat(offer().files())
                .map(Offer.Use::remark)
                .zipSatisfy(
                        List.of(
                                "needs a file of links",
                                "one row",
                                "no table",
                                "(year, rain, wind)",
                                "neither text",
                                "empty"),
                        (remark, cause) -> assertThat(remark).contains(cause));
    }

    @Test
    void aBadRowIsAnErrorOfTheStudyAndDoesNotChangeTheRole() {
        give(LINKS + ";Perch,");

        assertRoles("LINKS");
        assertThatThrownBy(this::study).hasMessageStartingWith("1:4: the consumer is missing");
    }

    @Test
    void aGuessedDirectionIsStatedAndFlagged() {
        give("Source,Target;Reed,Snail");

        assertThat(offer().files().get(0).doubtful()).isTrue();
        assertThat(offer().text()).contains("columns: {resource: Source, consumer: Target}");
        assertThat(study().setup(0).web().links()).containsExactly(new Web.Link(0, 1));
    }

    @Test
    void aChosenRoleWinsOverEveryGuess() {
        give(LINKS, "-1,-0.5;0.5,-1", "name,x,y;A,0,0;B,1,0");
        chosen.put("2", Optional.of(Role.JACOBIAN));
        assertRoles("none JACOBIAN none");
        assertRuns();

        chosen.put("2", Optional.empty());
        assertRoles("LINKS none PATCHES");
    }

    @Test
    void readsEverySheetThatIsNamedAfterARole() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            fill(workbook.newWorksheet("Nodes"), "species,biomass;Perch,1;Snail,2;Reed,4");
            fill(workbook.newWorksheet("Links"), LINKS);
        }
        files.put("lake.xlsx", bytes.toByteArray());

        assertThat(offer().files().get(0).remark()).endsWith("Sheets read: links, nodes.");
        assertThat(study().speciesNames()).containsExactly("Perch", "Snail", "Reed");
    }

    @Test
    void asksForWhatAMapShows() throws IOException {
        giveFrom("../examples", "ponds/ponds.csv");

        assertThat(study().outputs())
                .contains(Output.CV, Output.CORRELATION, Output.BLAME, Output.DISTANCE_SYNCHRONY, Output.PATCH_LOSS);
    }

    private static void fill(Worksheet sheet, String table) {
        String[] rows = table.split(";", -1);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }

    private void giveFrom(String folder, String paths) throws IOException {
        for (String path : paths.split(" ", -1)) {
            files.put(String.valueOf(files.size() + 1), Files.readAllBytes(Path.of(folder, path)));
        }
    }

    private void give(String... tables) {
        for (String table : tables) {
            files.put(String.valueOf(files.size() + 1), table.replace(';', '\n').getBytes(UTF_8));
        }
    }

    private Offer offer() {
        return Offer.of(files, chosen);
    }

    private Study study() {
        return Study.read(new StudySource(
                "study.yaml", Objects.requireNonNull(offer().text()).getBytes(UTF_8), files));
    }

    private void assertRoles(String roles) {
        assertThat(offer().files())
                .as("%s", offer().files())
                .map(use -> Objects.toString(use.role(), "none"))
                .containsExactly(roles.split(" ", -1));
    }

    private void assertRuns() {
        List<Status> statuses = new ArrayList<>();
        Engine.forEachResult(study(), result -> statuses.add(result.status()));
        assertThat(statuses).containsOnly(Status.OK);
    }
}
