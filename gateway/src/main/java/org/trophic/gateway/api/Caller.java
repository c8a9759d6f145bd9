package org.trophic.gateway.api;

import jakarta.enterprise.context.RequestScoped;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trophic.gateway.access.User;

/** The user of the present request, once {@link AccessFilter} has authenticated it. */
@RequestScoped
class Caller {
    private @Nullable User user;

    void set(User authenticated) {
        user = authenticated;
    }

    User user() {
        return Objects.requireNonNull(user, "the request has not been authenticated");
    }
}
