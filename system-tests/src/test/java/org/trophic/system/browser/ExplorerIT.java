package org.trophic.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.system.harness.Launch;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.SlowTest;
import org.trophic.system.harness.TestPlatform;

/** Parallel coordinates and the table, which share their filters. */
@ExtendWith({InBrowser.class, SharedPlatform.class})
class ExplorerIT {
    /** The CV is in proportion to sigma, and the two words for the species mean the same. */
    private static final String STUDY = """
            model: {kind: food-chain, levels: 1, ea: 1, ma: 1}
            noise: {species: $hit, sigma: $sigma}
            sweep:
              sigma: {from: 0.001, to: 0.1, points: %d}
              hit: [all, 1]
            outputs: [cv.total]
            """;

    @Test
    void aBrushFiltersTheTableAndStaysInTheLink(Tab tab, TestPlatform platform) throws Exception {
        tab.open(
                platform,
                "sweeps/" + platform.api().submit(STUDY.formatted(100)).sweepId() + "?tab=explore");
        Locator passed = tab.page().locator(".passed");
        assertThat(passed).hasText("200 scenarios: 200 ok");
        assertThat(tab.page().locator("[data-kind=bins]")).hasCount(2);

        dragDownTheAxis(tab, "all");
        assertThat(passed).hasText("100 of 200 scenarios pass: 100 ok");
        tab.press("Add a filter");
        tab.field("Column").selectOption("params.sigma");
        tab.field("At most").fill("0.0605");
        tab.field("At most").press("Enter");
        assertThat(passed).hasText("60 of 200 scenarios pass: 60 ok");
        tab.assertUsable();

        tab.press("Table");
        tab.page().locator(".results thead th > button").nth(4).click();
        assertThat(tab.page()).hasURL(Pattern.compile("sort=-cv.total"));
        tab.page().reload();
        Locator first = tab.page().locator(".results tbody tr").first();
        assertThat(first.locator("th, td")).containsText(new String[] {"119", "0.06", "all", "ok"});
        first.click();
        assertThat(tab.find(AriaRole.HEADING, "Scenario 119")).isVisible();
    }

    /** Across the tick with that label, which stands to the left of its axis. */
    private static void dragDownTheAxis(Tab tab, String tick) {
        Locator label = tab.page()
                .locator("[data-kind=parallel] text")
                .filter(new Locator.FilterOptions().setHasText(Pattern.compile("^" + tick + "$")));
        label.scrollIntoViewIfNeeded();
        BoundingBox box = label.boundingBox();
        Mouse mouse = tab.page().mouse();
        mouse.move(box.x + box.width + 10, box.y - 20);
        mouse.down();
        mouse.move(box.x + box.width + 10, box.y + 30, new Mouse.MoveOptions().setSteps(3));
        mouse.up();
    }

    @SlowTest
    void aReportSaysThatItHoldsASample(Tab tab) throws Exception {
        Path study = Files.writeString(Project.newFolder("study").resolve("many.yaml"), STUDY.formatted(2000));
        try (var launch = new Launch("run", study)) {
            assertThat(launch.awaitExit()).as(launch.err()).isZero();
            tab.open(launch.workingDirectory().resolve("many.html"));
            String sample = "only 2,500 of the 4,000 scenarios: a random sample";
            assertThat(tab.page().locator(".coverage")).containsText(new String[] {sample, sample});

            dragDownTheAxis(tab, "all");
            assertThat(tab.page().locator(".results .passed")).containsText("of 2,500 scenarios pass");
            assertThat(tab.page().locator(".results tbody tr").filter(new Locator.FilterOptions().setHasText("all")))
                    .hasCount(50);
        }
    }
}
