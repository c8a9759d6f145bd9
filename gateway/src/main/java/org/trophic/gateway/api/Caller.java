package org.trophic.gateway.api;

import jakarta.enterprise.context.RequestScoped;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trophic.gateway.access.User;

/** The user of the present request, once {@link AccessFilter} has admitted it. */
@RequestScoped
class Caller {
    private @Nullable User user;

    void admit(User admitted) {
        user = admitted;
    }

    User user() {
        return Objects.requireNonNull(user, "the request has not been admitted");
    }
}
