package org.trophic.gateway.access;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Turns OpenID Connect on where an issuer is set, which a properties file cannot express. */
public final class OidcSwitch implements ConfigSourceFactory {
    static final String ISSUER = "trophic.oidc.issuer";

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        boolean wanted = !context.getValue(ISSUER).getValueOrDefault("").isBlank();
        return List.of(new PropertiesConfigSource(
                Map.of("trophic.oidc.enabled", Boolean.toString(wanted)),
                "Trophic OIDC switch",
                ConfigSource.DEFAULT_ORDINAL));
    }
}
