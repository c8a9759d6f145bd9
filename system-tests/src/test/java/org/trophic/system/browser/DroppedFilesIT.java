package org.trophic.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.google.gson.Gson;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.SlowTest;
import org.trophic.system.harness.TestPlatform;

@ExtendWith({InBrowser.class, SharedPlatform.class})
class DroppedFilesIT {
    private static final Path EXAMPLES = Project.HOME.resolve("examples");

    @Test
    void linksAndNodesLeadToARankedChart(Tab tab, TestPlatform platform) {
        tab.open(platform, "examples");
        tab.page().locator(".example").first().waitFor();

        drop(tab, "pond/nodes.csv", "pond/links.csv", "../README.md");
        assertThat(tab.field("Role of links.csv")).hasValue("links");
        assertThat(tab.field("Role of nodes.csv")).hasValue("nodes");
        assertThat(tab.field("Role of README.md")).hasValue("unused");
        assertThat(offer(tab)).containsText("Ready to run 1 scenario");
        tab.assertUsable();
        offer(tab)
                .getByText("Run", new Locator.GetByTextOptions().setExact(true))
                .click();

        assertThat(tab.progress()).containsText("1 ok");
        assertThat(tab.page().locator("figure[data-kind='dots']").first()).containsText("Water fleas");
    }

    @Test
    void aPatchTableLeadsToAMapAndLeavesTheDraftAlone(Tab tab, TestPlatform platform) {
        tab.open(platform, "editor");
        Locator text = tab.page().locator(".code-editor .ace_content");
        tab.field("Study").press("Control+End");
        tab.page().keyboard().insertText("# my draft");

        drop(tab, "ponds/ponds.csv");
        assertThat(tab.field("Role of ponds.csv")).hasValue("patches");
        tab.press("Open in the editor");
        assertThat(text).containsText("patches: ponds.csv");
        tab.page().goBack();
        assertThat(text).containsText("# my draft");
        tab.page().goForward();
        assertThat(text).containsText("patches: ponds.csv");
        tab.press("Run");

        assertThat(tab.progress()).containsText("21 ok");
        assertThat(tab.page().locator("figure[data-kind='landscape']").first()).containsText("Mill");
    }

    @Test
    @SlowTest
    void aFolderFillsTheOpenStudyOrElseIsOfferedWithRolesToChoose(Tab tab, TestPlatform platform) {
        tab.open(platform, "editor");
        Locator missing = tab.find(AriaRole.REGION, "Data files").getByText("missing");
        tab.field("Study").waitFor();

        drop(tab, "pond");
        assertThat(tab.field("Role of pond/channels.csv")).hasValue("patch_links");
        assertThat(offer(tab)).containsText("Ready to run 21 scenarios");
        tab.field("Role of pond/channels.csv").selectOption("unused");
        assertThat(offer(tab)).containsText("Ready to run 1 scenario");
        tab.press("Cancel");

        drop(tab, "pond-web.yaml");
        assertThat(missing).hasCount(3);
        drop(tab, "pond");
        assertThat(missing).hasCount(0);
        assertThat(offer(tab)).hasCount(0);
    }

    private static Locator offer(Tab tab) {
        return tab.find(AriaRole.DIALOG, "A study from your files");
    }

    /** Through the browser's own input, as from a file manager. An event made by a script could hold no folder. */
    private static void drop(Tab tab, String... paths) {
        List<String> files = Stream.of(paths)
                .map(path -> EXAMPLES.resolve(path).toAbsolutePath().normalize().toString())
                .toList();
        Map<String, Object> data = Map.of("items", List.of(), "files", files, "dragOperationsMask", 1);
        CDPSession browser = tab.page().context().newCDPSession(tab.page());
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            browser.send(
                    "Input.dispatchDragEvent",
                    new Gson()
                            .toJsonTree(Map.of("type", type, "x", 300, "y", 300, "data", data))
                            .getAsJsonObject());
        }
        browser.detach();
    }
}
