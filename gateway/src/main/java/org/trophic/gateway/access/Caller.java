package org.trophic.gateway.access;

import jakarta.enterprise.context.RequestScoped;
import java.util.Objects;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** The user of the present request, once {@link AccessFilter} has authenticated it. */
@RequestScoped
@ApiStatus.Internal
public class Caller {
    private @Nullable User user;

    void set(User authenticated) {
        user = authenticated;
    }

    public User user() {
        return Objects.requireNonNull(user, "the request has not been authenticated");
    }
}
