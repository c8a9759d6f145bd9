package org.trophic.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.system.harness.Launch;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.SlowTest;
import org.trophic.system.harness.TestPlatform;

/** Sensitivity, crossings, and the reasons why scenarios are not ok. */
@ExtendWith({InBrowser.class, SharedPlatform.class})
class SummaryIT {
    /** The biomass is r/|a|, and there is none where r is negative. */
    private static final String ONE_SPECIES = """
            model: {kind: food-web, interactions: [[$a]], growth: $r}
            labels: {r: Growth <r>}
            """;

    private static final String DRAWN = ONE_SPECIES + """
            outputs: [biomass]
            design: {kind: sensitivity, points: 256}
            sweep: {a: {from: -1.1, to: -1}, r: {from: -1, to: 3}}
            """;

    private static Locator bars(Tab tab) {
        return tab.page().locator("[data-kind=sensitivity]");
    }

    @Test
    void ranksTheVariablesAndSaysWhyScenariosAreMissing(Tab tab, TestPlatform platform) throws Exception {
        tab.open(platform, "sweeps/" + platform.api().submit(DRAWN).sweepId() + "?tab=summary");

        assertThat(bars(tab)).containsText("Only 768 of 1,024 scenarios are ok");
        assertThat(tab.find(AriaRole.REGION, "Reasons")).containsText("256 infeasible");
        bars(tab).getByRole(AriaRole.APPLICATION).press("Home");
        assertThat(bars(tab).locator(".tip")).containsText("Growth <r>First order: 0.99");
        tab.press("See what makes scenarios ok");
        assertThat(bars(tab)).containsText("Over all 1,024 scenarios");
    }

    @SlowTest
    void findsWhereStabilityIsLostOrSaysWhyNotAndShowsWarnings(Tab tab, TestPlatform platform, @TempDir Path folder)
            throws Exception {
        String id = platform.api().submit("""
                model: {kind: food-web, interactions: [[$a]], biomass: 1}
                landscape: {patches: 2}
                dispersal: {rate: 1, kernel: {scale: 1}}
                sweep: {a: [-3, -2, -1, 3]}
                outputs: [resilience]
                """).sweepId();
        tab.open(platform, "sweeps/" + id + "?tab=summary");

        assertThat(tab.page().locator(".notice.warning")).containsText("all patches are equally near");
        assertThat(tab.page().locator(".summary")).containsText("1 crossing of 0 along a");
        tab.field("Level").fill("7");
        assertThat(tab.page().locator(".summary")).containsText("range from -3 to 3, and so never reach 7");
        tab.assertUsable();
        try (var download = new Launch(
                "download",
                id,
                "--server",
                platform.api().address(),
                "--crossings=a=7",
                "--out",
                folder.resolve("none.csv"))) {
            Assertions.assertEquals(0, download.awaitExit());
            Assertions.assertTrue(download.err().contains("never reach 7"), download.err());
        }
    }

    @SlowTest
    void listsCrossingsAndDownloadsTheirTable(Tab tab, TestPlatform platform) throws Exception {
        String id = platform.api()
                .submit(ONE_SPECIES + "outputs: [biomass, jacobian]\nsweep: {r: [1, 2, 3, 4], a: [-1, -2]}")
                .sweepId();
        tab.open(platform, "sweeps/" + id + "?tab=summary&output=biomass&along=r");
        tab.field("Level").fill("1.25");
        assertThat(tab.find(AriaRole.GROUP, "Crossings").locator("tbody td:nth-child(2)"))
                .hasText(new String[] {"1.25", "2.5"});
        tab.assertUsable();
        tab.press("Open Scenario 1");
        assertThat(tab.page()).hasURL(Pattern.compile("scenario=1"));

        tab.press("Download");
        tab.field("Table").selectOption("crossings");
        tab.field("Along").selectOption("r");
        tab.field("Level").fill("high");
        assertThat(tab.page().getByRole(AriaRole.DIALOG)).containsText("must be a number, not 'high'");
        tab.field("Level").fill("1.25");
        assertThat(tab.page().waitForDownload(() -> tab.follow("Download")).path())
                .content()
                .contains("-2,biomass_s1_p1,2.5,2,3,up");
        assertThat(platform.api()
                        .get("/api/sweeps/" + id + "/sensitivity?field=biomass")
                        .body())
                .contains("needs scenarios that are drawn for it");
    }

    @SlowTest
    void theReportIsTheSameWithOrWithoutAServer(Tab tab, TestPlatform platform) throws Exception {
        Path study = Files.writeString(Project.newFolder("study").resolve("drawn.yaml"), DRAWN);
        try (var here = new Launch("run", study);
                var there = new Launch("run", study, "--server", platform.api().address())) {
            assertThat(here.awaitExit()).as(here.err()).isZero();
            assertThat(there.awaitExit()).as(there.err()).isZero();
            assertThat(summaryIn(there, tab)).isEqualTo(summaryIn(here, tab));
        }
        assertThat(bars(tab)).containsText("Only 768 of 1,024 scenarios are ok");
        tab.find(AriaRole.REGION, "Reasons").getByRole(AriaRole.BUTTON).first().click();
        assertThat(tab.page().locator(".report-scenario")).containsText("infeasible");
    }

    private static JsonNode summaryIn(Launch run, Tab tab) throws IOException {
        tab.open(run.workingDirectory().resolve("drawn.html"));
        return new ObjectMapper()
                .readTree(tab.page().locator("script[type='application/json']").textContent())
                .required("summary");
    }
}
