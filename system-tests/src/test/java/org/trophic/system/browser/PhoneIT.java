package org.trophic.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.system.harness.Launch;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.SlowTest;
import org.trophic.system.harness.Studies;
import org.trophic.system.harness.TestPlatform;

/** Visits each page at 390 px, in the dark scheme. {@link SignInIT} does so for those that need a login. */
@ExtendWith({InBrowser.class, SharedPlatform.class})
class PhoneIT {
    private static final String NAME = "Chains_under_mortality_with_a_name_that_has_nowhere_to_break";
    private static final String STUDY = Studies.chains(5).replace("Chains under mortality", NAME);

    @SlowTest
    void aSweep(Tab tab, TestPlatform platform) throws Exception {
        openSweep(tab, platform);
        assertThat(tab.page().locator(".card").first()).hasCSS("background-color", "rgb(27, 34, 39)");
        tab.assertUsable();

        tab.press("Open scenario");
        assertThat(tab.page().locator(".scenario")).isVisible();
    }

    @SlowTest
    void theTabsAndDialogsOfASweep(Tab tab, TestPlatform platform) throws Exception {
        openSweep(tab, platform);
        for (String dialog : List.of("Download", "Overlay a sweep", "Delete")) {
            tab.press(dialog);
            assertThat(tab.page().getByRole(AriaRole.DIALOG)).isVisible();
            tab.assertUsable();
            tab.page().keyboard().press("Escape");
        }
        for (Locator view :
                tab.find(AriaRole.GROUP, "View").getByRole(AriaRole.BUTTON).all()) {
            view.click();
            assertThat(view).hasAttribute("aria-pressed", "true");
            assertThat(tab.page().locator(".loading")).hasCount(0);
            tab.assertUsable();
        }
    }

    @SlowTest
    void theOtherPages(Tab tab, TestPlatform platform) throws Exception {
        openSweep(tab, platform);
        tab.follow("Sweeps");
        assertThat(tab.find(AriaRole.LINK, NAME).first()).isVisible();
        tab.assertUsable();

        tab.follow("Examples");
        assertThat(tab.page().getByRole(AriaRole.ARTICLE).first()).isVisible();
        tab.assertUsable();

        tab.follow("Build a chain");
        assertThat(tab.find(AriaRole.REGION, "Summary of the study")).isVisible();
        tab.assertUsable();

        tab.press("Open in the editor");
        assertThat(tab.page().locator(".code-editor .ace_editor")).isVisible();
        assertThat(tab.find(AriaRole.REGION, "Summary of the study")).isVisible();
    }

    @SlowTest
    void theReport(Tab tab) throws Exception {
        Path study = Files.writeString(Project.newFolder("study").resolve("chains.yaml"), STUDY);
        tab.becomeDarkPhone();
        try (var launch = new Launch("run", study)) {
            assertThat(launch.awaitExit()).as(launch.err()).isZero();
            tab.open(launch.workingDirectory().resolve("chains.html"));
        }
        tab.clickResult();
        assertThat(tab.page().locator(".scenario")).isVisible();
    }

    @SlowTest
    void theChecksFindWhatTheyAreFor(Tab tab) {
        tab.becomeDarkPhone();
        tab.page().setContent("""
                <html lang="en"><title>Faults</title>
                <p style="color: #ddd">Faint</p>
                <p style="width: 1em; overflow-wrap: anywhere">Squeezed</p>
                <p style="width: 2em; overflow: hidden">Clipped</p>
                <p style="margin-left: 380px">Beyond</p>
                <p style="width: 2em; overflow: auto" tabindex="0">Scrolled</p>
                """);
        assertThat(Audit.accessibility(tab.page())).singleElement().asString().startsWith("color-contrast");
        assertThat(Audit.layout(tab.page()))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("the page is"),
                        fault -> assertThat(fault).contains("Squeezed", "is squeezed"),
                        fault -> assertThat(fault).contains("Clipped", "is cut off"),
                        fault -> assertThat(fault).contains("Beyond", "is cut off"));
        tab.page().setContent("<html lang=en><title>No faults</title>");
    }

    private static void openSweep(Tab tab, TestPlatform platform) throws Exception {
        tab.becomeDarkPhone();
        tab.open(platform, "sweeps/" + platform.api().submit(STUDY).sweepId());
        assertThat(tab.progress()).containsText("15 of 15");
        tab.pointAtResult().waitFor();
    }
}
