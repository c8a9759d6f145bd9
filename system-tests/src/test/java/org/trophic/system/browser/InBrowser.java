package org.trophic.system.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives each test a {@link Tab} in one shared Chromium, and checks the page that the test ends on. Without a browser it
 * leaves the tests out, except in CI.
 */
final class InBrowser implements ExecutionCondition, ParameterResolver, AfterEachCallback {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(InBrowser.class);
    private static final Optional<Installation> INSTALLED = Installation.find();

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (INSTALLED.isPresent()) {
            return ConditionEvaluationResult.enabled("A browser is installed");
        }
        if ("true".equals(System.getenv("CI")) || System.getenv("TROPHIC_LINT") != null) {

            throw new IllegalStateException(
                    "With CI or TROPHIC_LINT set, the browser tests must run. They need " + Installation.NEEDS + ".");
        }
        String reason = "LEFT OUT: the browser tests in " + context.getDisplayName() + ". They need "
                + Installation.NEEDS + ".";
        System.out.println(reason);
        return ConditionEvaluationResult.disabled(reason);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Tab.class;
    }

    @Override
    public Tab resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Chromium chromium = context.getRoot()
                .getStore(NAMESPACE)
                .computeIfAbsent(Chromium.class, key -> Chromium.launch(INSTALLED.orElseThrow()), Chromium.class);
        return context.getStore(NAMESPACE).computeIfAbsent(Tab.class, key -> new Tab(chromium.browser()), Tab.class);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Tab tab = context.getStore(NAMESPACE).get(Tab.class, Tab.class);
        if (tab == null) {
            return;
        }
        boolean passed = false;
        try {
            tab.assertWellBehaved();
            if (context.getExecutionException().isEmpty()) {
                tab.assertUsable();
                passed = true;
            }
        } finally {
            if (!passed) {
                tab.saveScreenshot();
            }
        }
    }

    private record Chromium(Playwright playwright, Browser browser) implements AutoCloseable {
        static Chromium launch(Installation installed) {
            PlaywrightAssertions.setDefaultAssertionTimeout(Tab.PATIENCE_MS);
            Playwright playwright = Playwright.create(new Playwright.CreateOptions()
                    .setEnv(Map.of(
                            "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD",
                            "1",
                            "PLAYWRIGHT_NODEJS_PATH",
                            installed.node().toString())));
            return new Chromium(
                    playwright,
                    playwright
                            .chromium()
                            .launch(new BrowserType.LaunchOptions().setExecutablePath(installed.chromium())));
        }

        @Override
        public void close() {
            playwright.close();
        }
    }
}
