package org.trophic.engine.explore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.Engine;
import org.trophic.engine.Results;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

/** Every answer is compared with the same work done plainly on the lines of the results. */
class ExploreTest {
    private static final int BATCH = 170;
    private static final Study STUDY = Results.study("""
            model: {kind: food-chain, levels: $levels, ea: $ea, ma: 1, r: $r}
            landscape: {patches: 2}
            dispersal: {rate: 1}
            noise: {species: $hit, patch: 1}
            design: {kind: sobol, points: 4096}
            sweep:
              ea: {from: 0.1, to: 10, scale: log}
              r: {from: 0, to: 0.4}
              levels: [3, 2]
              hit: [all, 1]
            outputs: [biomass, cv.total]
            """);
    private static final List<JsonNode> RESULTS = Results.of(STUDY);
    private static final List<ResultBatch> BATCHES = batches(STUDY);

    /** Only the chains of three levels have it, where it is their last number. */
    private static final String TOP_PREDATOR = "biomass:1:2";

    private static List<ResultBatch> batches(Study study) {
        List<ResultBatch> batches = new ArrayList<>();
        for (long first = 0; first < study.scenarioCount(); first += BATCH) {
            batches.add(Engine.run(study, new ScenarioRange(first, (int)
                    Math.min(BATCH, study.scenarioCount() - first))));
        }
        return batches;
    }

    /** From the last batch to the first, each decoded only as far as the scan asks. */
    private static <S extends Scan> S scanned(Study study, List<ResultBatch> batches, S scan) {
        List<ResultBatch> backwards = new ArrayList<>(batches);
        Collections.reverse(backwards);
        backwards.forEach(
                batch -> scan.add(new Slice(study, ResultBatch.decode(batch.encode(), scan.blocks()::contains))));
        return scan;
    }

    private static Ranking ranking(String sort, String... filters) {
        var query = Ranking.Query.reaching(1, List.of("cv.total", TOP_PREDATOR), List.of(filters), sort);
        return scanned(STUDY, BATCHES, new Ranking(STUDY, query));
    }

    private static Slice sliceWith(long scenario) {
        return new Slice(STUDY, BATCHES.get((int) (scenario / BATCH)));
    }

    private static JsonNode page(Ranking ranking, int offset, int limit) {
        return parse(
                ranking.page(offset, limit, ExploreTest::sliceWith, () -> true).json());
    }

    private static JsonNode overview(String... filters) {
        var query = new Overview.Query(List.of(TOP_PREDATOR, "cv.total"), List.of(filters), "cv.total");
        return parse(scanned(STUDY, BATCHES, new Overview(STUDY, query)).json());
    }

    private static JsonNode parse(String json) {
        return Results.parse(json).get(0);
    }

    private static List<Integer> numbersOf(JsonNode rows) {
        return rows.valueStream().map(row -> row.get(0).asInt()).toList();
    }

    private static List<Integer> numbersOf(List<JsonNode> results) {
        return results.stream().map(result -> result.get("scenario").asInt()).toList();
    }

    private static List<JsonNode> where(Predicate<JsonNode> test) {
        return RESULTS.stream().filter(test).toList();
    }

    private static boolean isOk(JsonNode result) {
        return Results.status(result).equals("ok");
    }

    private static double cv(JsonNode result) {
        return result.at("/cv/total").asDouble();
    }

    private static double param(JsonNode result, String name) {
        return result.at("/params/" + name).asDouble();
    }

    @Test
    void aRowHoldsTheNumbersOfItsScenario() {
        JsonNode page = page(ranking("scenario"), 100, 200);

        assertThat(page.get("columns").findValuesAsText("id"))
                .containsExactly(
                        "scenario",
                        "params.ea",
                        "params.r",
                        "params.levels",
                        "params.hit",
                        "status",
                        "cv.total",
                        TOP_PREDATOR,
                        "message");
        List<String> pointers = List.of(
                "/scenario",
                "/params/ea",
                "/params/r",
                "/params/levels",
                "/params/hit",
                "/status",
                "/cv/total",
                "/biomass/5",
                "/message");
        for (int row = 0; row < 200; row++) {
            JsonNode result = RESULTS.get(100 + row);
            assertThat(page.at("/rows/" + row).valueStream().map(cell -> cell.asText("")))
                    .containsExactlyElementsOf(pointers.stream()
                            .map(pointer -> result.at(pointer).asText(""))
                            .toList());
        }
        assertThat(page.get("rows").valueStream().map(row -> row.get(5).asText()))
                .contains("ok", "infeasible");
    }

    @Test
    void sortsAllThatPassAndNotJustAPage() {
        List<JsonNode> passing = where(result -> isOk(result)
                && param(result, "r") <= 0.2
                && result.at("/params/hit").asText().equals("all"));
        JsonNode page =
                page(ranking("-cv.total", "params.r<=0.2", "params.hit=all", "status=ok", "status=failed"), 450, 50);

        assertThat(page.get("passed").asInt()).isEqualTo(passing.size());
        assertThat(page.get("complete").asBoolean()).isTrue();
        assertThat(numbersOf(page.get("rows")))
                .hasSize(50)
                .isEqualTo(numbersOf(passing.stream()
                        .sorted(Comparator.comparingDouble(result -> -cv(result)))
                        .skip(450)
                        .limit(50)
                        .toList()));
    }

    @ParameterizedTest
    @CsvSource({"cv.total", "-cv.total"})
    void emptyCellsComeLastInTheOrderOfTheirScenarios(String sort) {
        List<JsonNode> passing = where(result -> param(result, "ea") <= 0.2);
        List<JsonNode> empty = passing.stream().filter(result -> !isOk(result)).toList();

        JsonNode page = page(ranking(sort, "params.ea<=0.2"), passing.size() - empty.size(), 20);
        assertThat(numbersOf(page.get("rows"))).isEqualTo(numbersOf(empty.subList(0, 20)));
    }

    @Test
    void sortsTextByItsLettersWhateverBatchItIsIn() {
        assertThat(numbersOf(page(ranking("status"), 0, 200).get("rows")))
                .isEqualTo(numbersOf(where(result -> !isOk(result)).subList(0, 200)));
    }

    @Test
    void aFilterIncludesItsEndsToTheLastDigit() {
        JsonNode chosen = where(ExploreTest::isOk).get(777);
        double value = cv(chosen);

        assertThat(numbersOf(page(ranking("scenario", "cv.total>=" + value, "cv.total<=" + value), 0, 9)
                        .get("rows")))
                .isEqualTo(numbersOf(List.of(chosen)));
        assertThat(page(ranking("scenario", "cv.total>=" + Math.nextUp(value), "cv.total<=" + Math.nextUp(value)), 0, 9)
                        .get("rows"))
                .isEmpty();
    }

    @Test
    void searchesTheMessagesInAnyCase() {
        long count = where(result -> result.path("message").asText("").contains("species 3"))
                .size();

        assertThat(page(ranking("scenario", "message~SPECIES 3"), 0, 0)
                        .get("passed")
                        .asLong())
                .isPositive()
                .isEqualTo(count);
    }

    @Test
    void aPageThatRunsOutOfTimeSaysSoAndGoesOnWithTheNextCall() {
        Ranking ranking = ranking("cv.total");
        Ranking.Page page = ranking.page(0, 50, ExploreTest::sliceWith, () -> false);
        assertThat(page.whole()).isFalse();
        assertThat(parse(page.json()).get("complete").asBoolean()).isFalse();

        for (int call = 1; call < BATCHES.size(); call++) {
            page = ranking.page(0, 50, ExploreTest::sliceWith, () -> false);
        }
        assertThat(parse(page.json())).isEqualTo(page(ranking("cv.total"), 0, 50));
    }

    @Test
    void binsCoverEveryScenarioThatPasses() {
        JsonNode overview = overview("params.r>=0.1");
        JsonNode edges = overview.at("/columns/1/edges");
        assertThat(edges.get(1).asDouble() / 0.1).isCloseTo(Math.pow(100, 1.0 / edges.size()), within(1e-12));

        int total = 0;
        for (int place = 0; place < edges.size(); place++) {
            double from = edges.get(place).asDouble();
            double to = edges.path(place + 1).asDouble(Double.POSITIVE_INFINITY);
            List<JsonNode> within = where(
                    result -> param(result, "r") >= 0.1 && param(result, "ea") >= from && param(result, "ea") < to);
            double[] values = within.stream()
                    .filter(ExploreTest::isOk)
                    .mapToDouble(ExploreTest::cv)
                    .toArray();
            JsonNode bin = overview.at("/variables/0/bins/" + place);
            assertThat(Results.vector(bin, "/statuses"))
                    .containsExactly(values.length, within.size() - values.length, 0, 0);
            if (values.length > 1) {
                assertMeanAndSpread(Results.vector(bin, "/values"), values);
                assertMeanAndSpread(
                        Results.vector(bin, "/logarithms"),
                        Arrays.stream(values).map(Math::log10).toArray());
            }
            total += within.size();
        }
        assertThat(overview.get("passed").asInt()).isEqualTo(total).isBetween(3000, 3200);
    }

    private static void assertMeanAndSpread(double[] actual, double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        assertThat(actual)
                .containsExactly(
                        new double[] {mean, Math.sqrt(squares / (values.length - 1))}, within(1e-12 * Math.abs(mean)));
    }

    @Test
    void listedValuesHaveABinEach() {
        JsonNode overview = overview("params.hit=1");

        assertThat(Results.vector(overview, "/variables/2/bins/0/range")).containsExactly(2, 2);
        assertThat(Results.vector(overview, "/variables/2/bins/1/range")).containsExactly(3, 3);
        assertThat(overview.at("/variables/3/bins").findValuesAsText("level")).containsExactly("all", "1");
        assertThat(overview.at("/variables/3/bins/0/count").asInt()).isZero();
        assertThat(overview.at("/variables/3/bins/1/count").asInt())
                .isEqualTo(where(result -> isOk(result)
                                && result.at("/params/hit").asText().equals("1"))
                        .size());
    }

    @Test
    void aNarrowBrushGetsLinesOfItsOwnButLeavesTheAxesAlone() {
        JsonNode all = overview();
        JsonNode narrow = overview("params.r<=0.02");
        List<Integer> passing = numbersOf(where(result -> param(result, "r") <= 0.02));

        assertThat(numbersOf(all.get("lines"))).hasSize(500).doesNotHaveDuplicates();
        assertThat(numbersOf(all.get("lines")).stream()
                        .mapToInt(number -> number)
                        .average()
                        .orElseThrow())
                .isCloseTo(2048, within(200.0));
        assertThat(numbersOf(narrow.get("lines"))).containsExactlyInAnyOrderElementsOf(passing);
        assertThat(numbersOf(narrow.get("otherLines"))).hasSize(150).doesNotContainAnyElementsOf(passing);
        assertThat(narrow.get("extents")).isEqualTo(all.get("extents"));
    }

    @Test
    void anUnfinishedScanSaysHowMuchItCovers() {
        var scan = new Overview(STUDY, new Overview.Query(List.of(), List.of(), ""));
        JsonNode overview = parse(scanned(STUDY, BATCHES.subList(3, 5), scan).json());

        assertThat(overview.get("read").asInt()).isEqualTo(2 * BATCH);
        assertThat(overview.get("complete").asBoolean()).isFalse();
    }

    @Test
    void theTextsOfATableGetBinsOnlyIfTheyAreFew() {
        String rows = IntStream.range(0, 400)
                .mapToObj(row -> (1 + row / 100.0) + "," + (row < 300 ? "north" : "east") + ",run " + row + "\n")
                .collect(Collectors.joining("", "ea,site,name\n", ""));
        String text =
                "model: {kind: food-chain, levels: 2, ea: $ea, ma: 1}\ndesign: {table: runs.csv}\noutputs: [biomass]\n";
        Study study = Study.read(
                new StudySource("study.yaml", text.getBytes(UTF_8), Map.of("runs.csv", rows.getBytes(UTF_8))));

        var scan = new Overview(study, new Overview.Query(List.of(), List.of("params.name~run 3"), ""));
        JsonNode overview = parse(scanned(study, batches(study), scan).json());
        assertThat(overview.get("variables").findValuesAsText("column")).containsExactly("params.ea", "params.site");
        assertThat(overview.at("/variables/1/bins").findValuesAsText("level")).containsExactly("east", "north");
        assertThat(overview.at("/variables/1/bins").findValuesAsText("count")).containsExactly("100", "11");
    }

    @Test
    void aReportHoldsAllOfASmallSweepAndAnEvenSampleOfALargeOne() {
        JsonNode sample = parse(scanned(STUDY, BATCHES, new Excerpt(STUDY)).json());
        List<Integer> numbers = numbersOf(sample.get("rows"));
        assertThat(sample.get("complete").asBoolean()).isTrue();
        assertThat(numbers).hasSizeBetween(2000, 2500).isSorted().doesNotHaveDuplicates();
        assertThat(numbers.stream().mapToInt(number -> number).average().orElseThrow())
                .isCloseTo(2048, within(80.0));
        assertThat(sample.get("rows"))
                .allSatisfy(row -> assertThat(row.get(1).asDouble())
                        .isEqualTo(param(RESULTS.get(row.get(0).asInt() - 1), "ea")));

        Study small = Results.study(
                "model: {kind: food-chain, levels: 2, ea: $ea, ma: 1}\nsweep: {ea: [1, 2, 3]}\noutputs: [biomass]");
        assertThat(numbersOf(
                        parse(scanned(small, batches(small), new Excerpt(small)).json())
                                .get("rows")))
                .containsExactly(1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ea>=1            | There is no column 'ea'. Choose from: scenario, params.ea
            biomass>=1       | 'biomass' must name one number, as biomass:PATCH:SPECIES
            biomass:0:3>=1   | the index of species must be from 0 to 2
            cv.total>1       | A filter is column>=number
            cv.total>=NaN    | The filter on cv.total needs a number, not 'NaN'
            cv.total=1       | cv.total holds numbers
            status>=1        | status holds text
            """)
    void aBadFilterIsExplained(String filter, String message) {
        assertThatThrownBy(() -> ranking("scenario", filter))
                .isInstanceOf(QueryException.class)
                .hasMessageContaining(message);
    }
}
