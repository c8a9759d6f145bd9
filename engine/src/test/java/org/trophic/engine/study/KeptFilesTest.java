package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trophic.engine.study.SentFiles.describe;
import static org.trophic.engine.study.SentFiles.notes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.Results;

/** The folders of {@code resources/files}: each has a study on files as ecologists keep them, and one on clean files. */
class KeptFilesTest {
    private static final Path FOLDERS = Path.of("src/test/resources/files");

    /** Each takes a table with commas and points. */
    private static final List<Function<String, byte[]>> WAYS_TO_SAVE = List.of(
            text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
            text -> text.replace(',', '\t').getBytes(StandardCharsets.UTF_16),
            text -> text.replace(',', ';').replace('.', ',').getBytes(Charset.forName("windows-1252")),
            text -> text.replace(',', '|').getBytes(StandardCharsets.UTF_8),
            text -> SentFiles.workbook(Map.of("Sheet1", text.replace("\"", ""))));

    private static StudySource source(String folder, String yaml) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (Stream<Path> paths = Files.list(FOLDERS.resolve(folder))) {
            for (Path path : paths.toList()) {
                files.put(path.getFileName().toString(), Files.readAllBytes(path));
            }
        }
        return new StudySource("study.yaml", yaml.getBytes(StandardCharsets.UTF_8), files);
    }

    private static String text(String folder, String file) throws IOException {
        return Files.readString(FOLDERS.resolve(folder).resolve(file));
    }

    private static void assertIsAsClean(String folder, Study study) {
        assertThat(numbers(study)).isEqualTo(numbers(Study.read(FOLDERS.resolve(folder + "/clean.yaml"))));
    }

    private static ObjectNode numbers(Study study) {
        ObjectNode result = (ObjectNode) Results.of(study).get(0);
        assertThat(Results.status(result)).isEqualTo("ok");
        return result.remove(List.of("species", "origin"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    flow-matrix-attributes    | (6): IsAlive; Biomass; TrophicLevel; Import; Export; Respiration
                    diet-import-row           | left out as no species, unless listed under 'keep' (1): Import
                    zero-rows-are-links       | 7 rows are no link
                    biomass-with-unit         | 'Biomass (g/m2)' as biomass
                    landscape-weights-ignored | 1 row is no link
                    list-taken-for-matrix     | columns ignored (1): quality
                    nodes-group-column        | (2): Import; Anglers
                    ewe-diet-export           | (3): Import; Sum; (1 - Sum)
                    links-by-id               | 'id' as id; 'name' as name
                    data-row-as-header        | producers, which eat nothing (1): Reed
                    spaces-and-decimal-commas | 4 species and 4 links
                    landscape-matrix          | read as a matrix of patches
                    pajek-file                | top predators, which no other species eats (1): Pike
                    """)
    void givesTheNumbersOfTheCleanFilesHoweverItIsSaved(String folder, String note) throws IOException {
        StudySource source = source(folder, text(folder, "study.yaml"));
        Study study = Study.read(source);
        assertIsAsClean(folder, study);
        assertThat(notes(study)).contains(note);
        for (Function<String, byte[]> way : WAYS_TO_SAVE) {
            Map<String, byte[]> saved = new HashMap<>(source.files());
            saved.replaceAll((name, bytes) -> name.endsWith(".csv")
                    ? way.apply(new String(bytes, StandardCharsets.UTF_8).replace(';', ','))
                    : bytes);
            assertIsAsClean(folder, Study.read(new StudySource("study.yaml", source.content(), saved)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    conefor-files                   | read as id and area
                    coordinates-not-recognised      | 'dec_lat_va' as lat
                    detritus-category               | the share 0.158 is assimilated (1): Detritus
                    distance-matrix-with-id-margins | the first row and column are read as ids
                    ectotherm-class                 | 'metabolic_class' as category
                    geojson-points                  | 'geometry' as points
                    globi-interaction-types         | (2): pollinates; coOccursWith
                    params-from-savetxt             | ``
                    params-with-title-and-total     | (1): row 6, Total
                    printed-dist-wrapped            | (5): Teal; Wigeon; Pintail; Gadwall; Smew
                    river-nhdplus-table             | a river of 4 links
                    sf-write-csv-shifts-columns     | 'area_ha' as area
                    unreachable-pair-becomes-zero   | which have no link (1): Pintail
                    workbook-escapes                | 3 species and 2 links
                    """)
    void givesTheResultsOfTheCleanFiles(String folder, String note) {
        Study study = Study.read(FOLDERS.resolve(folder + "/study.yaml"));
        assertThat(Results.of(study.withOrigin("")))
                .allMatch(result -> Results.status(result).equals("ok"))
                .isEqualTo(Results.of(
                        Study.read(FOLDERS.resolve(folder + "/clean.yaml")).withOrigin("")));
        assertThat(notes(study)).contains(note).doesNotContain(Study.WARNING);
    }

    @Test
    void verbsNeedNoColumnsAndASubsiteMayBeNamed() throws IOException {
        String verbs = "globi-interaction-types";
        assertIsAsClean(
                verbs,
                Study.read(source(verbs, text(verbs, "clean.yaml").replace("clean-data.csv", "interactions.tsv"))));
        String lakes = "name-column-repeats";
        assertIsAsClean(
                lakes,
                Study.read(source(
                        lakes,
                        text(lakes, "study.yaml")
                                .replace("lakes.csv", "{file: lakes.csv, columns: {name: subsite}}"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    coordinates-several-pairs/study.yaml   | pools.csv:1: | two kinds of coordinates          | columns: {lon: longitude_corr, lat: latitude_corr}
                    utm-in-two-zones/study.yaml            | sites.csv:1: | (2): 13; 14                       | Convert them
                    name-column-repeats/study.yaml         | lakes.csv:3: | 'NORTH' is listed twice           | columns: {name: subsite}
                    workbook-uncalculated/study.yaml       | links.xlsx:2: | the cell D2                      | recalculate
                    list-taken-for-matrix/study-gephi.yaml | gephi.csv:1: | direction of the links is unclear | columns: {resource: Source, consumer: Target}
                    trace-and-minus-one/study.yaml         | web.csv:4:   | found '-1'                        | codes: {-1:
                    transposed-nodes/study.yaml            | nodes.csv:1: | the species stand in the header   | Transpose
                    glv-workbook/study.yaml                | fit.xlsx:6:  | stand below the matrix            | cells: A3:D5
                    """)
    void refusesWithThePlaceTheCauseAndTheFix(String study, String place, String cause, String fix) {
        assertThatThrownBy(() -> Study.read(FOLDERS.resolve(study))).hasMessageContainingAll(place, cause, fix);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    list-taken-for-matrix | links: {file: gephi.csv, columns: {resource: Source, consumer: Target}}
                    trace-and-minus-one   | links: {file: web.csv, codes: {-1: link}}
                    glv-workbook          | interactions: {file: fit.xlsx, cells: A3:D5}, growth: Growth
                    glv-workbook          | interactions: {file: fit.xlsx, cells: A2:E5}, growth: Growth
                    glv-workbook          | interactions: {file: fit.xlsx, cells: B3:D5}, growth: column E
                    """)
    void isAsCleanOnceTheStudySaysMore(String folder, String keys) throws IOException {
        assertIsAsClean(
                folder,
                Study.read(source(folder, "model: {kind: food-web, " + keys + "}\noutputs: [biomass, jacobian]")));
    }

    @Test
    void aMatrixOfStepsIsNamedForWhatItIs() {
        Study study = Study.read(FOLDERS.resolve("mar-matrix/study.yaml"));
        assertThat(notes(study)).contains("looks like a discrete-time matrix");
        assertThat(Results.of(study).get(0).get("message").asText()).contains("looks like a discrete-time matrix");
    }

    @Test
    void soIsOneInTheStudyItself() {
        assertThat(notes(Results.study("model: {kind: jacobian, matrix: [[0.7, -0.1], [0.2, 0.5]]}")))
                .contains("looks like a discrete-time matrix");
    }

    @Test
    void numberedSpeciesKeepTheOrderOfFirstMentionAndSaySo() {
        Study study = Study.read(FOLDERS.resolve("numbered-species-order/study.yaml"));
        assertThat(describe(study)).isEqualTo("3>1 1>2 = 2 0.5 8");
        assertThat(notes(study)).contains("(3): 3; 1; 2", "a list of values starts with species 3");
    }

    /** The webs that release 0.1.0 read from these files. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    diet-import-row     | Reed>Snail Snail>Pike Import>Snail Import>Pike = 1 1 1 1
                    biomass-with-unit   | Reed>Snail Reed>Shrimp Snail>Pike Shrimp>Pike = 1 1 1 1
                    zero-rows-are-links | Reed>Reed Reed>Snail Reed>Pike Snail>Reed Snail>Snail Snail>Pike Pike>Reed Pike>Snail Pike>Pike = 1 1 1
                    """)
    void theFirstEditionKeepsItsMisreadings(String folder, String web) throws IOException {
        assertThat(describe(inFirstEdition(folder))).isEqualTo(web);
    }

    @Test
    void theFirstEditionKeepsAttributesAsSpeciesAndZerosAsChannels() throws IOException {
        assertThat(inFirstEdition("flow-matrix-attributes").speciesNames())
                .containsExactly(
                        "Reed",
                        "Snail",
                        "Pike",
                        "Import",
                        "IsAlive",
                        "Biomass",
                        "Export",
                        "Respiration",
                        "TrophicLevel");
        assertThat(inFirstEdition("landscape-weights-ignored")
                        .setup(0)
                        .landscape()
                        .topology()
                        .within(1)[0])
                .containsExactly(1, 2);
    }

    private static Study inFirstEdition(String folder) throws IOException {
        return Study.reopen(source(folder, text(folder, "study.yaml")), new byte[0]);
    }
}
