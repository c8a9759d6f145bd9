package org.trophic.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.TestPlatform;

@ExtendWith({InBrowser.class, SharedPlatform.class})
class OverlayIT {
    private static final String STUDY = """
            model: {kind: food-web, links: links.csv}
            landscape: {patches: 2}
            dispersal: {rate: $d}
            noise: [{species: all, patch: 1}]
            sweep: {d: [0.1, 1, 10]}
            outputs: [synchrony]
            """;
    private static final String LINKS = "resource,consumer\nRoach,Pike\n";

    @Test
    void showsTheKeysAndFilesThatDifferAndSavesAFile(Tab tab, TestPlatform platform) throws Exception {
        String sweep = submit(platform, STUDY, LINKS);
        String respelled = submit(platform, "# Again\n" + STUDY.replace("0.1", "1e-1"), LINKS);
        String changed = submit(platform, STUDY.replace("patch: 1", "patch: all"), LINKS.replace("Roach", "Bream"));
        Locator difference = tab.find(AriaRole.REGION, "How the studies differ");

        tab.open(platform, "sweeps/" + sweep + "?overlay=" + respelled);
        assertThat(difference).containsText("are the same");

        tab.open(platform, "sweeps/" + sweep + "?overlay=" + changed);
        assertThat(difference).containsText("differ in noise and links.csv.");
        assertThat(difference.locator("mark")).hasText(new String[] {"1", "all", "other contents"});
        tab.assertUsable();

        tab.press("Study");
        Download file = tab.page()
                .waitForDownload(() -> tab.page().getByText("Save links.csv").click());
        assertThat(file.suggestedFilename()).isEqualTo("links.csv");
        assertThat(file.path()).hasContent(LINKS);
        assertThat(platform.api()
                        .get("/api/sweeps/" + sweep + "/study/file?name=nodes.csv")
                        .status())
                .isEqualTo(404);
    }

    private static String submit(TestPlatform platform, String study, String links) throws Exception {
        Path folder = Project.newFolder("study");
        return platform.api()
                .submit(
                        Files.writeString(folder.resolve("lake.yaml"), study),
                        List.of(Files.writeString(folder.resolve("links.csv"), links)))
                .sweepId();
    }
}
