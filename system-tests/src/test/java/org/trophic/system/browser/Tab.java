package org.trophic.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ViewportSize;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.TestPlatform;

/** A tab with a fresh profile. It notes errors, and requests that leave the page's origin, for the end of the test. */
final class Tab implements AutoCloseable {
    static final double PATIENCE_MS = 60_000;

    private static final ViewportSize DESKTOP = new ViewportSize(1400, 1000);
    private static final ViewportSize PHONE = new ViewportSize(390, 844);

    private final Page page;
    private final List<String> offences = new ArrayList<>();
    private String home = "";
    private String allowed = "about:";

    Tab(Browser browser) {
        page = browser.newPage(new Browser.NewPageOptions().setViewportSize(DESKTOP));
        page.setDefaultTimeout(PATIENCE_MS);
        page.onPageError(offences::add);
        page.onConsoleMessage(this::note);
        page.onRequest(request -> {
            if (Stream.of(home, allowed, "data:", "blob:").noneMatch(request.url()::startsWith)) {
                offences.add("Requested " + request.url());
            }
        });
    }

    /** Lets the tab go to one other site, as a sign-in does. */
    void allow(String address) {
        allowed = address;
    }

    /** Makes the tab as narrow as a phone, with the dark colour scheme. */
    void becomeDarkPhone() {
        resize(PHONE);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    }

    Page page() {
        return page;
    }

    /** Opens a view of the dashboard, such as {@code examples}. */
    void open(TestPlatform platform, String view) {
        home = platform.api().address().resolve("/").toString();
        page.navigate(home + "#/" + view);
    }

    void open(Path file) {
        home = file.toUri().toString();
        page.navigate(home);
    }

    Locator find(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    void press(String button) {
        find(AriaRole.BUTTON, button).click();
    }

    void follow(String link) {
        find(AriaRole.LINK, link).click();
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator progress() {
        return find(AriaRole.REGION, "Progress");
    }

    Locator firstChart() {
        return page.locator(".chart figure").first();
    }

    /** Moves by keyboard to the first point of the first chart's last curve, and returns its tooltip. */
    Locator pointAtResult() {
        Locator plot = firstChart().getByRole(AriaRole.APPLICATION);
        firstChart().locator("svg").waitFor();
        plot.locator(".plot-empty").waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
        plot.press("Home");
        plot.press("Shift+ArrowDown");
        return plot.locator(".tip");
    }

    /** Clicks that point with the mouse. */
    void clickResult() {
        pointAtResult().waitFor();
        BoundingBox ring = firstChart().locator(".ring").boundingBox();
        page.mouse().click(ring.x + ring.width / 2, ring.y + ring.height / 2);
    }

    void saveScreenshot() {
        Path file = Project.newFolder("browser").resolve("failure.png");
        page.screenshot(new Page.ScreenshotOptions().setPath(file).setFullPage(true));
        System.out.println("The page at the failure: " + file);
    }

    /** Every test ends with this. Call it also for a view, such as a dialog, that is gone by then. */
    void assertUsable() {
        assertAccessible();
        assertFitsPhone();
    }

    void assertAccessible() {
        assertThat(Audit.accessibility(page))
                .as("What axe finds serious at " + page.url())
                .isEmpty();
    }

    /** After a failure the tab stays narrow, for the screenshot. */
    void assertFitsPhone() {
        ViewportSize before = page.viewportSize();
        resize(PHONE);
        assertThat(Audit.layout(page))
                .as("What does not fit a phone at " + page.url())
                .isEmpty();
        resize(before);
    }

    void assertWellBehaved() {
        assertThat(offences).isEmpty();
    }

    @Override
    public void close() {
        page.close();
    }

    private void resize(ViewportSize size) {
        page.setViewportSize(size.width, size.height);
    }

    /** Chromium itself logs every request that the API refuses, such as the check of a wrong study. */
    private void note(ConsoleMessage message) {
        boolean refusal = message.text().startsWith("Failed to load resource")
                && message.location().startsWith(home + "api/")
                && !message.text().contains("status of 500");
        if (message.type().equals("error") && !refusal) {
            offences.add(message.text() + " at " + message.location());
        }
    }
}
