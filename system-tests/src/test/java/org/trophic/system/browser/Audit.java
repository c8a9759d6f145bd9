package org.trophic.system.browser;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Looks for faults in a page as it stands. */
final class Audit {
    private static final String AXE = AxeBuilder.getAxeScript();
    private static final String ACCESSIBILITY = script("accessibility.js");
    private static final String LAYOUT = script("layout.js");

    private static final int ATTEMPTS = 4;
    private static final double PAUSE_MS = 500;

    private Audit() {}

    /** Runs axe in the page itself: {@link AxeBuilder#analyze} would open a second page for every check. */
    static List<String> accessibility(Page page) {
        if (Boolean.FALSE.equals(page.evaluate("'axe' in window"))) {
            page.evaluate("() => {" + AXE + "}");
        }
        return lasting(page, ACCESSIBILITY);
    }

    static List<String> layout(Page page) {
        return lasting(page, LAYOUT);
    }

    /** A fault that goes away by itself, such as the faded text of a chart that is loading, is none. */
    private static List<String> lasting(Page page, String script) {
        for (int attempt = 1; ; attempt++) {
            page.waitForFunction("() => !document.querySelector('[aria-busy=true]')");
            List<?> faults = (List<?>) page.evaluate(script);
            if (faults.isEmpty() || attempt == ATTEMPTS) {
                return faults.stream().map(String::valueOf).toList();
            }
            page.waitForTimeout(PAUSE_MS);
        }
    }

    private static String script(String name) {
        try (InputStream in = Objects.requireNonNull(Audit.class.getResourceAsStream("/browser/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
