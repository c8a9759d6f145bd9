package org.trophic.gateway.access;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trophic.gateway.store.Token;

/** Who makes a request. {@code token} is the one that they showed, or null where no login is needed. */
public record User(String name, boolean admin, @Nullable Token token) {
    /** The only user of a gateway without a login. */
    static final User LOCAL = new User("local", true, null);

    static final String INSTALLATION = "installation-admin";

    private static final Pattern NAME = Pattern.compile("[^\\p{C}\\p{Z}](?:[^\\p{C}]{0,126}[^\\p{C}\\p{Z}])?");

    /** Whether a person may go by this name. */
    public static boolean isValidName(String name) {
        return NAME.matcher(name).matches() && !name.equals(LOCAL.name) && !name.equals(INSTALLATION);
    }

    public boolean mayChange(String owner) {
        return admin || name.equals(owner);
    }
}
