package org.trophic.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.system.harness.Launch;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.SlowTest;
import org.trophic.system.harness.TestPlatform;
import org.w3c.dom.Element;

/** A figure leaves the page: as an image of a chosen size, and as a table with the R code that redraws it. */
@ExtendWith({InBrowser.class, SharedPlatform.class})
class FiguresIT {
    private static final String SPECIES = "=Gädda <&> `NA`";
    private static final int CHARTS = 4;
    private static final String GRID = """
            name: Lake
            model: {kind: food-web, links: [[Roach, "%s"]]}
            landscape: {patches: 2, omega: [$omega, 1]}
            dispersal: {rate: $d}
            noise: [{species: all, patch: 1}]
            pulse: {species: Roach, patch: 1, factor: 1.2, duration: 10, points: 30}
            sweep: {omega: [1, 2], d: {from: 1e-4, to: 100, points: 10, scale: log}}
            replicates: 2
            outputs: [synchrony, cv, pulse]
            plots:
              - {title: In step, x: d, y: synchrony, colour: species, facets: [omega]}
              - {title: Map, x: d, y: omega, colour: cv.total}
              - {title: Recovery, x: time, y: pulse.relative_biomass, colour: patch}
              - {title: Ranks, x: species, y: cv.species}
            """.formatted(SPECIES);
    private static final String SAMPLE = """
            model: {kind: food-chain, levels: 2, ea: $ea, ma: $ma}
            landscape: {patches: 2}
            dispersal: {rate: $d}
            noise: [{species: 1, patch: 1}]
            design: {kind: sensitivity, points: 64}
            sweep:
              ea: {from: 0.1, to: 10, scale: log}
              ma: {from: 0.1, to: 10, scale: log}
              d: {from: 0, to: 5}
            outputs: [cv.total]
            plots: [{x: ma, y: cv.total}]
            """;

    private static Path study;
    private static Path ran;

    private final Path saved = Project.newFolder("figures");

    @BeforeAll
    static void runTheStudy() throws Exception {
        study = Files.writeString(Project.newFolder("study").resolve("lake.yaml"), GRID);
        ran = run(study, "--charts", "charts");
    }

    @Test
    void anExportHasItsSizeItsResolutionAndItsNotes(Tab tab) throws Exception {
        tab.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        tab.open(ran.resolve("lake.html"));
        tab.press("Export: In step");
        tab.press("Two columns");
        tab.field("Height (mm)").fill("20");
        assertThat(tab.find(AriaRole.DIALOG, "Export the figure")).containsText("This figure needs");
        tab.field("Height (mm)").fill("80");
        tab.field("With the title").uncheck();

        Element svg = xml(download(tab, "Download SVG"));
        assertThat(List.of(svg.getAttribute("width"), svg.getAttribute("height")))
                .containsExactly("175mm", "80mm");
        assertThat(first(svg, "rect").getAttribute("fill")).isEqualTo("#fff");
        assertThat(first(svg, "g").getTextContent())
                .contains(SPECIES, "2 replicates")
                .doesNotContain("In step");

        tab.press("Close");
        tab.press("Export: Map");
        assertThat(tab.field("Height (mm)")).hasValue("80");
        tab.field("Resolution (dpi)").fill("254");
        svg = xml(download(tab, "Download SVG"));
        Element image = first(svg, "image");
        byte[] painted =
                Base64.getDecoder().decode(image.getAttribute("xlink:href").split(",", 2)[1]);
        double share = Double.parseDouble(image.getAttribute("width"))
                / Double.parseDouble(svg.getAttribute("viewBox").split(" ", 4)[2]);
        assertThat((double) ImageIO.read(new ByteArrayInputStream(painted)).getWidth())
                .isCloseTo(1750 * share, within(1.0));

        tab.field("Format").selectOption("png");
        byte[] png = Files.readAllBytes(download(tab, "Download PNG"));
        BufferedImage dots = ImageIO.read(new ByteArrayInputStream(png));
        assertThat(List.of(dots.getWidth(), dots.getHeight(), dots.getRGB(1749, 799)))
                .containsExactly(1750, 800, 0xffffffff);
        int resolution = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4;
        assertThat(ByteBuffer.wrap(png).getInt(resolution))
                .as("dots to the metre")
                .isEqualTo(10_000);
    }

    @SlowTest
    void theCommandWritesTheTablesOfTheDialog(Tab tab, TestPlatform platform) throws Exception {
        Path there = run(study, "--server", platform.api().address(), "--out", "lake.parquet", "--charts", ".");
        tab.open(ran.resolve("lake.html"));
        for (int number = 1; number <= CHARTS; number++) {
            openCode(tab.page().locator(".chart figure").nth(number - 1));
            String name = "lake-chart-" + number + ".csv";
            assertThat(cells(download(tab, "Download CSV")))
                    .hasSizeGreaterThan(2)
                    .isEqualTo(cells(ran.resolve("charts").resolve(name)))
                    .isEqualTo(cells(there.resolve(name)));
            tab.press("Close");
        }
    }

    @SlowTest
    void everyFigureIsRedrawnByItsCode(Tab tab) throws Exception {
        assumeTrue(System.getenv("TROPHIC_LINT") != null || hasGgplot(), "This needs R with ggplot2 and jsonlite.");
        tab.open(ran.resolve("lake.html"));
        tab.clickResult();
        tab.page().locator(".scenario figure.figure").first().waitFor();
        List<String> scripts = new ArrayList<>();
        saveAllCode(tab, scripts);
        tab.open(run(Files.writeString(study.resolveSibling("sample.yaml"), SAMPLE))
                .resolve("sample.html"));
        saveAllCode(tab, scripts);
        tab.open(run(Project.HOME.resolve("examples/landscape-ponds.yaml")).resolve("landscape-ponds.html"));
        saveAllCode(tab, scripts);

        try (var r =
                Launch.of(new ProcessBuilder("Rscript"), Project.HOME.resolve("dashboard/src/test/r/drawn.R"), saved)) {
            assertThat(r.awaitExit()).as(r.err()).isZero();
        }
        JsonNode drawn = new ObjectMapper().readTree(saved.resolve("drawn.json").toFile());
        for (String script : scripts) {
            JsonNode figure = drawn.required(script);
            assertThat(figure.path("error").asText())
                    .as("%s in %s", script, saved)
                    .isEmpty();
            assertThat(figure.path("warnings")).as("%s in %s", script, saved).isEmpty();
            assertThat(figure.path("layers")).as("%s in %s", script, saved).anyMatch(layer -> layer.size() > 1);
        }

        JsonNode curves = drawn.required(scripts.get(0));
        assertThat(curves.path("keys").path("colour")).map(JsonNode::asText).containsExactly("Roach", SPECIES);
        List<List<Object>> table = cells(ran.resolve("charts/lake-chart-1.csv"));
        int column = table.get(0).indexOf("synchrony");
        List<JsonNode> heights =
                curves.path("layers").get(curves.path("layers").size() - 1).findValues("y");
        assertThat(heights).hasSize(table.size() - 1);
        for (int row = 1; row < table.size(); row++) {
            assertThat(heights.get(row - 1).asDouble())
                    .isCloseTo((Double) table.get(row).get(column), within(1e-12));
        }
    }

    /** Takes every figure on the page through its dialog. Files are numbered, since titles recur. */
    private void saveAllCode(Tab tab, List<String> scripts) throws IOException {
        tab.page().locator("figure.figure svg").first().waitFor();
        for (Locator figure : tab.page().locator("figure.figure:visible").all()) {
            openCode(figure);
            Path table = download(tab, "Download CSV");
            Path script = download(tab, "Download code");
            String number = scripts.size() + "-";
            String name = String.valueOf(table.getFileName());
            Files.move(table, saved.resolve(number + name));
            scripts.add(number + script.getFileName());
            Files.writeString(
                    saved.resolve(number + script.getFileName()),
                    Files.readString(script).replace(name, number + name));
            Files.delete(script);
            tab.press("Close");
        }
    }

    private static void openCode(Locator figure) {
        figure.getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(Pattern.compile("^Data and code")))
                .click();
    }

    private Path download(Tab tab, String button) {
        Download download = tab.page().waitForDownload(() -> tab.press(button));
        Path file = saved.resolve(download.suggestedFilename());
        download.saveAs(file);
        return file;
    }

    /** Returns the folder that it ran in. */
    private static Path run(Object... arguments) throws Exception {
        List<Object> command = new ArrayList<>(List.of("run"));
        command.addAll(List.of(arguments));
        try (var launch = new Launch(command.toArray())) {
            assertThat(launch.awaitExit()).as(launch.err()).isZero();
            return launch.workingDirectory();
        }
    }

    private static boolean hasGgplot() throws Exception {
        try (var r = Launch.of(new ProcessBuilder("Rscript"), "-e", "find.package(c('ggplot2', 'jsonlite'))")) {
            return r.awaitExit() == 0 && r.out().contains("ggplot2");
        }
    }

    /** Numbers are compared by value, since Java and JavaScript spell them differently. */
    private static List<List<Object>> cells(Path csv) throws IOException {
        return Files.readAllLines(csv).stream()
                .map(line -> Arrays.stream(line.split(",", -1))
                        .<Object>map(cell -> cell.matches("-?\\d[-+.\\deE]*") ? Double.valueOf(cell) : cell)
                        .toList())
                .toList();
    }

    private static Element xml(Path file) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }

    private static Element first(Element parent, String tag) {
        return (Element) parent.getElementsByTagName(tag).item(0);
    }
}
