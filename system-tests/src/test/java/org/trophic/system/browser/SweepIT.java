package org.trophic.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.local.Service;
import org.trophic.system.harness.Restartable;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.Studies;
import org.trophic.system.harness.TestPlatform;

@ExtendWith({InBrowser.class, SharedPlatform.class})
class SweepIT {
    /** Many more batches than the gateway sends at once. */
    private static final String LONG_STUDY = """
            name: A long sweep
            model: {kind: food-chain, levels: 1, ea: 1, ma: 1, g: $g}
            landscape: {patches: 2}
            dispersal: {rate: $d}
            noise: [{species: 1, patch: 1}]
            sweep:
              g: {from: 1, to: 2, points: 1000000}
              d: {from: 1e-2, to: 1e2, points: 21, scale: log}
            outputs: [synchrony]
            plots: [{x: d, y: synchrony}]
            """;

    @Test
    void runsAnExampleOpensAScenarioAndDownloads(Tab tab, TestPlatform platform) throws Exception {
        tab.open(platform, "examples");
        tab.press("Run Four ponds, from data files");
        assertThat(tab.progress()).containsText("61 of 61 scenarios");

        tab.clickResult();
        Locator scenario = tab.find(AriaRole.COMPLEMENTARY, "Scenario");
        assertThat(scenario).containsText("Perch");
        assertThat(scenario).isFocused();
        tab.page().keyboard().press("Escape");
        assertThat(scenario).isHidden();

        tab.press("Download");
        tab.field("synchrony").uncheck();
        Path file = tab.page().waitForDownload(() -> tab.follow("Download")).path();
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(62);
        assertThat(lines.get(0)).contains("biomass_Perch_p1").doesNotContain("synchrony");
    }

    @Test
    void drawsADesignAsDotsWhoseOtherVariablesAreNotHeld(Tab tab, TestPlatform platform) throws Exception {
        tab.open(platform, "sweeps/" + platform.api().submit("""
                model: {kind: food-chain, levels: 2, ea: $ea, ma: 1, r: $r}
                design: {kind: sobol, points: 64}
                sweep: {r: {from: 0, to: 2}, ea: {from: 1, to: 2}}
                outputs: [biomass]
                """).sweepId());
        assertThat(tab.progress()).containsText("64 of 64 scenarios");

        assertThat(tab.firstChart()).containsText("differ from point to point");
        assertThat(tab.firstChart()).containsText("infeasible");
        assertThat(tab.page().getByRole(AriaRole.SLIDER)).hasCount(0);
        tab.clickResult();
        assertThat(tab.find(AriaRole.COMPLEMENTARY, "Scenario")).containsText("ea");
    }

    /** The sweep is paused with one window of batches waiting for the solver, so those arrive and no others. */
    @Test
    void showsPointsBeforeTheEndOutlastsAnOutageAndCancels(Tab tab, TestPlatform platform) throws Exception {
        Restartable solver = platform.service(Service.SOLVER);
        solver.kill();
        double sentBefore = batchesSent(platform);
        tab.open(platform, "sweeps/" + platform.api().submit(LONG_STUDY).sweepId());
        await().atMost(Duration.ofMinutes(1)).until(() -> batchesSent(platform) > sentBefore);
        tab.press("Pause");
        assertThat(tab.progress()).containsText("paused");
        assertThat(tab.firstChart()).containsText("No results for this chart yet");

        Restartable gateway = platform.service(Service.GATEWAY);
        gateway.kill();
        Locator offline = tab.page().getByText("Offline");
        assertThat(offline).isVisible();
        gateway.start();
        assertThat(offline).isHidden();

        solver.start();
        assertThat(tab.pointAtResult()).containsText(Pattern.compile("Synchrony[^:]*: 0\\.\\d"));
        assertThat(tab.progress()).containsText(Pattern.compile("paused\\s*[1-9][\\d,]* of 21,000,000"));

        tab.press("Cancel");
        tab.press("Cancel the sweep");
        assertThat(tab.progress()).containsText("cancelled");
        tab.press("Download");
        Path file = tab.page()
                .waitForDownload(() -> tab.follow("Download what is done"))
                .path();
        assertThat(Files.readAllLines(file)).hasSizeGreaterThan(1);
    }

    @Test
    void aLinkHoldsTheChartTheOverlayAndTheScenario(Tab tab, TestPlatform platform) throws Exception {
        String study = Studies.chains(5) + "plots: [{x: d, y: synchrony, colour: species}]\n";
        platform.api()
                .submit(study.replace("Chains under mortality", "Other mortalities")
                        .replace("[0, 0.01, 0.5]", "[0.02, 0]"))
                .sweepId();
        tab.open(platform, "sweeps/" + platform.api().submit(study).sweepId());
        tab.press("Overlay a sweep");
        tab.page().getByText("Other mortalities").click();
        assertThat(tab.firstChart()).containsText("Other mortalities");
        tab.find(AriaRole.SLIDER, "r").press("ArrowRight");
        tab.press("Change chart");
        tab.field("Output").selectOption("cv.species");
        tab.press("Open scenario");

        tab.page().waitForURL(Pattern.compile("scenario=1"));
        tab.page().reload();

        assertThat(tab.find(AriaRole.SLIDER, "r")).hasAttribute("aria-valuetext", "0.01");
        assertThat(tab.page().getByText("no match was found in it for r = 0.01"))
                .isVisible();
        assertThat(tab.find(AriaRole.COMPLEMENTARY, "Scenario")).containsText("Scenario 1");
        tab.press("Change chart");
        assertThat(tab.field("Output")).hasValue("cv.species");
    }

    @Test
    void findsASweepInTheListAndDeletesItOnlyWhenConfirmed(Tab tab, TestPlatform platform) throws Exception {
        String id = platform.api()
                .submit(Studies.chains(2).replace("Chains under mortality", "Needle"))
                .sweepId();
        platform.api().submit(Studies.chains(2)).sweepId();
        tab.open(platform, "sweeps");
        tab.field("Search").fill("needle");
        assertThat(tab.page().locator("tbody tr")).hasCount(1);
        assertThat(tab.page().locator("tbody tr")).containsText("6 of 6");

        tab.press("Delete");
        tab.page().keyboard().press("Escape");
        assertThat(tab.find(AriaRole.BUTTON, "Delete")).isFocused();
        assertThat(platform.api().get("/api/sweeps/" + id).status()).isEqualTo(200);

        tab.press("Delete");
        tab.press("Delete the sweep");
        assertThat(tab.find(AriaRole.HEADING, "No sweep matches")).isVisible();
        tab.open(platform, "sweeps/" + id);
        assertThat(tab.find(AriaRole.HEADING, "There is no such sweep")).isVisible();
    }

    private static double batchesSent(TestPlatform platform) throws Exception {
        return platform.api()
                .get("/q/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith("trophic_batches_sent_total"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }
}
