package org.trophic.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.system.harness.Launch;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.SlowTest;
import org.trophic.system.harness.TestPlatform;

/** Ranked names, matrices, maps and zoom. */
@ExtendWith({InBrowser.class, SharedPlatform.class})
class RealSystemsIT {
    /** Texts that are level, and whose boxes overlap by more than their leading. A power's exponent touches its base. */
    private static final String COLLISIONS = """
            svg => {
              const texts = [...svg.querySelectorAll('text')].filter(text => text.textContent.trim() && text.getCTM().b === 0)
                .map(text => ({ words: text.textContent, box: text.getBoundingClientRect() }));
              const overlap = (a, b, from, to) => Math.min(a.box[to], b.box[to]) - Math.max(a.box[from], b.box[from]);
              return texts.flatMap((a, i) => texts.slice(0, i)
                .filter(b => overlap(a, b, 'left', 'right') > 1 && overlap(a, b, 'top', 'bottom') > 3)
                .map(b => a.words + ' on ' + b.words)).join('; ');
            }""";

    private static Locator figure(Tab tab, String kind) {
        return tab.page().locator("figure[data-kind=" + kind + "]").first();
    }

    private static void assertNoTextCollides(Tab tab) {
        for (Locator svg : tab.page().locator("figure svg").all()) {
            assertThat(svg.evaluate(COLLISIONS)).isEqualTo("");
        }
    }

    private static void drag(Tab tab, Locator figure, double from, double to) {
        figure.scrollIntoViewIfNeeded();
        BoundingBox box = figure.locator("svg").boundingBox();
        tab.page().mouse().move(box.x + from * box.width, box.y + 0.5 * box.height);
        tab.page().mouse().down();
        tab.page().mouse().move(box.x + to * box.width, box.y + 0.6 * box.height);
        tab.page().mouse().up();
    }

    @Test
    void aLargeWebShowsEveryNameAndAMatrixToSearch(Tab tab, TestPlatform platform) throws Exception {
        List<String> algae =
                IntStream.rangeClosed(1, 30).mapToObj(i -> "Alga " + i + " {b}").toList();
        String links = algae.stream().map(alga -> "['" + alga + "', Daphnia]").collect(Collectors.joining(", "));
        String study = "model: {kind: food-web, links: [[Daphnia, Pike], " + links
                + "]}\nnoise: {species: all, sigma: 0.01}\noutputs: [cv, correlation]";
        tab.open(platform, "sweeps/" + platform.api().submit(study).sweepId() + "?scenario=none");
        assertThat(tab.progress()).containsText("1 ok");

        assertThat(figure(tab, "dots").locator("text").filter(new Locator.FilterOptions().setHasText("{b}")))
                .hasCount(30);
        Locator matrix = figure(tab, "matrix");
        assertThat(matrix).containsText("order of trophic level");
        assertNoTextCollides(tab);
        tab.field("Find").last().fill("pike");
        assertThat(matrix).containsText("Shows 1 row of 32");

        tab.press("Web");
        assertThat(figure(tab, "web").locator("text").filter(new Locator.FilterOptions().setHasText("{b}")))
                .hasCount(30);
    }

    @Test
    void slidersMoveTogetherAndAZoomFetchesFinerValues(Tab tab, TestPlatform platform) throws Exception {
        tab.open(platform, "sweeps/" + platform.api().submit("""
                model: {kind: food-chain, levels: 2, ea: 1, ma: $ma}
                landscape: {patches: 2}
                dispersal: {rate: $d}
                noise: {species: 1, patch: 1, sigma: 0.01}
                sweep: {ma: [1, 2, 3, 4, 5], d: {from: 1e-5, to: 1e5, points: 2001, scale: log}}
                labels: {d: Dispersal rate d, species: [Plant, Herbivore]}
                outputs: [synchrony, biomass]
                plots: [{x: d, y: synchrony, colour: species}, {x: d, y: biomass, colour: species}]
                """).sweepId());
        assertThat(tab.progress()).containsText("10,005 ok");
        assertThat(tab.firstChart())
                .containsText(
                        Pattern.compile("Herbivore.*1,000 of the 2,001 values of Dispersal rate d.*One of 5 slices"));
        assertThat(tab.page().locator(".chart figure").last()).containsText("does not change with Dispersal rate d");

        Locator sliders = tab.find(AriaRole.SLIDER, "ma");
        sliders.first().press("End");
        assertThat(sliders.last()).hasAttribute("aria-valuetext", "5");

        drag(tab, tab.firstChart(), 0.4, 0.6);
        tab.page().waitForURL(Pattern.compile("c1.xzoom="));
        assertThat(tab.firstChart()).not().containsText("values of Dispersal rate d");
        assertThat(tab.find(AriaRole.COMPLEMENTARY, "Scenario")).hasCount(0);
        assertNoTextCollides(tab);
        tab.press("Reset zoom");
        assertThat(tab.firstChart()).containsText("1,000 of the 2,001");
    }

    @SlowTest
    void aClickOnAPatchShowsItsCorrelations(Tab tab, TestPlatform platform) {
        tab.open(platform, "examples");
        tab.press("Run Which pond should be protected?");
        assertThat(tab.progress()).containsText("1 ok");
        assertCorrelatesMill(tab);
    }

    @SlowTest
    void soItDoesInTheReportOnAPhone(Tab tab) throws Exception {
        Path study = Project.HOME.resolve("examples/landscape-ponds.yaml");
        try (var launch = new Launch("run", study)) {
            assertThat(launch.awaitExit()).as(launch.err()).isZero();
            tab.becomeDarkPhone();
            tab.open(launch.workingDirectory().resolve("landscape-ponds.html"));
        }
        assertCorrelatesMill(tab);
        assertNoTextCollides(tab);
    }

    private static void assertCorrelatesMill(Tab tab) {
        Locator map = figure(tab, "landscape");
        assertThat(map).containsText("Longitude");
        tab.clickResult();
        assertThat(map).containsText("Correlation with Mill");
        map.getByRole(AriaRole.APPLICATION).press("ArrowRight");
        assertThat(map.locator(".tip")).containsText(Pattern.compile("Correlation with Mill: 0\\.\\d+Leat"));
    }
}
