package org.trophic.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.system.harness.Launch;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.TestPlatform;

/** Wherever results are shown, the scenarios with large noise or missing numbers are counted. */
@ExtendWith({InBrowser.class, SharedPlatform.class})
class CaveatsIT {
    /** The CV is sigma/√2, and the simulation is too short to say anything. */
    private static final String STUDY = """
            model: {kind: food-chain, levels: 1, ea: 1, ma: 1}
            noise: {species: 1, sigma: $sigma}
            simulation: {duration: 1}
            sweep: {sigma: [0.1, 0.4, 0.5, 1, 2]}
            outputs: [cv, simulation]
            """;

    private static final String[] NOTICES = {"3 scenarios a population", "5 scenarios some numbers are missing"};

    @Test
    void onTheSweepsPage(Tab tab, TestPlatform platform) throws Exception {
        tab.open(platform, "sweeps/" + platform.api().submit(STUDY).sweepId());
        assertThat(tab.page().locator(".caveat")).containsText(NOTICES);
        assertThat(tab.page().locator(".caveat").first()).containsText("has a CV of 0.354");
        tab.press("Open scenario 3 as an example");
        assertThat(tab.page()).hasURL(Pattern.compile("scenario=3"));
    }

    @Test
    void inTheSummaryAndTheReportWithOrWithoutAServer(Tab tab, TestPlatform platform) throws Exception {
        Path study = Files.writeString(Project.newFolder("study").resolve("loud.yaml"), STUDY);
        try (var here = new Launch("run", study);
                var there = new Launch("run", study, "--server", platform.api().address())) {
            for (Launch launch : new Launch[] {here, there}) {
                assertThat(launch.awaitExit()).as(launch.err()).isZero();
                assertThat(launch.out()).contains("5 ok").contains(NOTICES);
                tab.open(launch.workingDirectory().resolve("loud.html"));
                assertThat(tab.page().locator(".caveat")).containsText(NOTICES);
            }
        }
    }
}
