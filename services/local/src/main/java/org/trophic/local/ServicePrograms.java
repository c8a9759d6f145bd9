package org.trophic.local;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says how to run a service against a given broker and database. */
record ServicePrograms(
        Installation installation,
        String platformId,
        Jvm jvm,
        Map<String, String> environment,
        String kafka,
        Database database) {
    private static final int PROBE_MILLIS = 5_000;

    Program program(Service service, String name, String host, int port) {
        var variables = new HashMap<>(environment);
        variables.remove(Part.PASSWORD_VARIABLE);
        variables.put("KAFKA_BOOTSTRAP_SERVERS", kafka);
        variables.put("QUARKUS_HTTP_HOST", host);
        variables.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        variables.put("TROPHIC_INSTANCE", name + "-" + platformId);
        if (service == Service.GATEWAY) {
            variables.put("TROPHIC_DATABASE_URL", database.jdbcUrl());
            variables.put("TROPHIC_DATABASE_USER", database.user());
            variables.put(Part.PASSWORD_VARIABLE, database.password());
        }
        URI health = address(host, port).resolve("/q/health/ready");
        var options = new ArrayList<>(List.of("@" + installation.compilerOptions()));
        jvm.budget().ifPresent(budget -> options.addAll(budget.serviceOptions(service)));
        List<String> command =
                jvm.command(options, "-jar", installation.jar(service).toString());
        return new Program(name, command, variables, "TERM", pid -> answersOk(health));
    }

    /** Where this machine reaches a server that listens on {@code host}. */
    static URI address(String host, int port) {
        String reachable = host.equals("0.0.0.0") || host.equals("::") ? Ports.LOOPBACK : host;
        boolean bareIpv6 = reachable.contains(":") && !reachable.startsWith("[");
        return URI.create("http://" + (bareIpv6 ? "[" + reachable + "]" : reachable) + ":" + port);
    }

    private static boolean answersOk(URI uri) {
        try {
            var connection = (HttpURLConnection) uri.toURL().openConnection(Proxy.NO_PROXY);
            connection.setConnectTimeout(PROBE_MILLIS);
            connection.setReadTimeout(PROBE_MILLIS);
            try {
                return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                connection.disconnect();
            }
        } catch (IOException e) {
            return false;
        }
    }
}
