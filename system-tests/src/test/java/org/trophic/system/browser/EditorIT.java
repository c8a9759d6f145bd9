package org.trophic.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.SlowTest;
import org.trophic.system.harness.TestPlatform;

@ExtendWith({InBrowser.class, SharedPlatform.class})
class EditorIT {
    private static final Path EXAMPLES = Project.HOME.resolve("examples");

    @Test
    void marksAnErrorAtItsLineAndKeepsTheDraft(Tab tab, TestPlatform platform) {
        tab.open(platform, "editor");
        Locator check = tab.find(AriaRole.STATUS, "Check");
        assertThat(check).containsText("Ready to run 61 scenarios");

        tab.field("Study").press("Control+End");
        tab.page().keyboard().type("sed: 2");
        assertThat(check).containsText(Pattern.compile("Line 10.*'seed'"));
        assertThat(tab.page().locator(".ace_gutter-cell.ace_error")).hasText("10");

        tab.page().reload();
        tab.press("Line 10");
        tab.page().keyboard().press("ArrowRight");
        tab.page().keyboard().type("e");
        assertThat(check).containsText("Ready to run");
        assertThat(tab.page().locator(".ace_error")).hasCount(0);

        tab.page().keyboard().press("Control+Enter");
        assertThat(tab.progress()).containsText("61 of 61 scenarios");
        tab.press("Study");
        assertThat(tab.page().locator("pre")).containsText("seed: 2");
    }

    @SlowTest
    void completesAndExplainsKeysAndMendsRCode(Tab tab, TestPlatform platform) {
        tab.open(platform, "editor");
        Locator check = tab.find(AriaRole.STATUS, "Check");
        Keyboard keys = tab.page().keyboard();
        tab.find(AriaRole.BUTTON, "Suggest").waitFor();

        tab.field("Study").press("Control+End");
        keys.type("ext");
        assertThat(tab.page().getByRole(AriaRole.OPTION)).containsText("extinctions");
        tab.assertAccessible();
        keys.press("Enter");
        keys.type("a");
        assertThat(tab.page().locator(".ace_autocomplete .ace_selected")).containsText("allow");
        keys.press("Enter");
        assertThat(tab.page().locator(".key-help")).containsText("reports its survivors");

        tab.field("Study").press("Control+Home");
        keys.press("End");
        keys.insertText(": dispersal");
        assertThat(check).containsText("Write \"My study: dispersal\" in its place");
        tab.press("Fix it");
        for (int line = 1; line < 8; line++) {
            keys.press("ArrowDown");
        }
        keys.press("End");
        keys.press("Shift+Home");
        keys.insertText("d: c(0.1, 1)");
        assertThat(check).containsText("Write [0.1, 1] in its place");
        tab.press("Fix it");
        assertThat(check).containsText("Ready to run 2 scenarios");

        tab.press("Definition of synchrony");
        assertThat(tab.find(AriaRole.DIALOG, "Synchrony")).containsText("mean over all pairs of patches");
    }

    @Test
    void matchesUploadsToThePathsThatAStudyNames(Tab tab, TestPlatform platform) {
        tab.open(platform, "editor");
        Locator check = tab.find(AriaRole.STATUS, "Check");
        Locator missing = tab.find(AriaRole.REGION, "Data files").getByText("missing");
        tab.field("Open a study").setInputFiles(EXAMPLES.resolve("pond-web.yaml"));
        assertThat(missing).hasCount(3);
        tab.field("Add files").setInputFiles(EXAMPLES.resolve("pond/links.csv"));
        assertThat(missing).hasCount(2);
        tab.field("Add a folder").setInputFiles(EXAMPLES);
        assertThat(check).containsText("Ready to run");

        tab.page().reload();
        tab.press("Run");
        assertThat(tab.progress()).containsText("61 ok");
        tab.follow("Clone and edit");
        assertThat(check).containsText("Ready to run");
    }

    @Test
    void theFormBuildsAStudy(Tab tab, TestPlatform platform) {
        tab.open(platform, "chain");
        tab.field("Loss to predators, ma").fill("0,5");
        assertThat(tab.find(AriaRole.BUTTON, "Run")).isDisabled();
        tab.field("Loss to predators, ma").fill("0.5, 2");
        tab.field("Points").fill("7");
        tab.find(AriaRole.GROUP, "Who disperses").getByLabel("producer").check();
        assertThat(tab.page().locator("pre")).containsText("dispersal: {rate: {1: $d, 3: $d}}");
        tab.press("Run");
        assertThat(tab.progress()).containsText("14 ok");
    }
}
