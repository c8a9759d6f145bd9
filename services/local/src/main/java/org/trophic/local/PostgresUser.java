package org.trophic.local;

import com.sun.security.auth.module.UnixSystem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** PostgreSQL refuses to run as root, which is what many containers and CI machines are. */
final class PostgresUser {
    private static final List<String> IN_USER_NAMESPACE = List.of("unshare", "--user");
    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    private PostgresUser() {}

    /** The command prefix under which PostgreSQL can run. It gives {@code folder} to the user that it runs as. */
    static List<String> commandPrefix(Path folder) {
        if (new UnixSystem().getUid() != 0) {
            return List.of();
        }
        if (canUse("65534:65534", AS_NOBODY, folder)) {
            return AS_NOBODY;
        }
        // In a namespace of its own the process does not look like root, yet reaches folders such as /root.
        if (canUse("0:0", IN_USER_NAMESPACE, folder)) {
            return IN_USER_NAMESPACE;
        }
        throw new PlatformException("PostgreSQL does not run as root, and no other user can reach " + folder
                + ". Start Trophic as another user, choose another folder with --data, or use --database.");
    }

    private static boolean canUse(String owner, List<String> prefix, Path folder) {
        var probe = new ArrayList<>(prefix);
        probe.addAll(List.of("test", "-d", folder.toString()));
        return Processes.succeeds(probe) && Processes.succeeds(List.of("chown", "-hR", owner, folder.toString()));
    }
}
