package org.trophic.system.harness;

import java.util.Map;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives every test the same {@link TestPlatform}, with all its parts running. JUnit closes it after the last test. */
public final class SharedPlatform implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == TestPlatform.class;
    }

    @Override
    public TestPlatform resolveParameter(ParameterContext parameter, ExtensionContext context) {
        TestPlatform platform = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .computeIfAbsent(TestPlatform.class, key -> start(), TestPlatform.class);
        platform.revive();
        return platform;
    }

    private static TestPlatform start() {
        try {
            return TestPlatform.start(Map.of());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ParameterResolutionException("interrupted while the platform started", e);
        }
    }
}
