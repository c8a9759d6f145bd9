package org.trophic.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.system.harness.Launch;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.TestPlatform;

/** Names that look like markup stay text. Were one parsed, the page would have an element with the id {@code parsed}. */
@ExtendWith({InBrowser.class, SharedPlatform.class})
class MarkupIT {
    private static final String NAME = "</script><u id=parsed>Lake</u>";
    private static final String SPECIES = "<u id=parsed>Pike</u>";
    private static final String STUDY = """
            name: "%s"
            model: {kind: food-web, links: [[Roach, "%s"]]}
            landscape: {patches: 2}
            dispersal: {rate: $d}
            noise: [{species: all, patch: 1}]
            sweep: {d: [0.1, 1, 10]}
            outputs: [synchrony]
            plots: [{x: d, y: synchrony, colour: species}]
            """.formatted(NAME, SPECIES);

    @Test
    void inTheDashboard(Tab tab, TestPlatform platform) throws Exception {
        tab.open(platform, "sweeps/" + platform.api().submit(STUDY).sweepId());
        assertNamesStayText(tab);

        tab.follow("Clone and edit");
        assertThat(tab.find(AriaRole.REGION, "Summary of the study")).containsText(SPECIES);
        assertNothingParsed(tab);

        tab.follow("Sweeps");
        assertThat(tab.find(AriaRole.LINK, NAME)).isVisible();
        assertNothingParsed(tab);
    }

    @Test
    void inTheReport(Tab tab) throws Exception {
        Path study = Files.writeString(Project.newFolder("study").resolve("lake.yaml"), STUDY);
        try (var launch = new Launch("run", study)) {
            assertThat(launch.awaitExit()).as(launch.err()).isZero();
            tab.open(launch.workingDirectory().resolve("lake.html"));
        }
        assertNamesStayText(tab);
    }

    private static void assertNamesStayText(Tab tab) {
        assertThat(tab.page().locator("h1")).hasText(NAME);
        assertThat(tab.firstChart()).containsText(SPECIES);

        assertThat(tab.pointAtResult()).containsText(SPECIES);
        assertNothingParsed(tab);

        tab.clickResult();
        assertThat(tab.page().locator(".scenario")).containsText(SPECIES);
        assertNothingParsed(tab);
    }

    private static void assertNothingParsed(Tab tab) {
        assertThat(tab.page().locator("#parsed").count()).isZero();
    }
}
