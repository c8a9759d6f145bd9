package org.trophic.system.stored;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.trophic.local.Database;

/** A database's rows as SQL. The embedded PostgreSQL comes without pg_dump. */
final class Dump {
    private static final String HEADING = "-- Rows for schema version ";

    /** In the order of their creation, which puts a table after those that it refers to. */
    private static final String TABLES =
            "SELECT relname FROM pg_class WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace ORDER BY oid";

    private Dump() {}

    static String of(Database database) throws SQLException {
        try (Connection connection = connect(database)) {
            List<String> lines = new ArrayList<>(
                    column(connection, "SELECT '" + HEADING + "' || max(version::int) FROM flyway_schema_history"));
            for (String table : column(connection, TABLES)) {
                List<String> names = column(
                        connection,
                        "SELECT attname FROM pg_attribute WHERE attrelid = '" + table
                                + "'::regclass AND attnum > 0 AND attgenerated = '' AND NOT attisdropped ORDER BY attnum");
                String literals = names.stream()
                        .map(name -> "quote_nullable(" + name + ")")
                        .collect(Collectors.joining(", "));
                for (String row : column(connection, "SELECT concat_ws(', ', " + literals + ") FROM " + table)) {

                    lines.add("INSERT INTO %s (%s) VALUES (%s);".formatted(table, String.join(", ", names), row));
                }
            }
            return String.join("\n", lines) + "\n";
        }
    }

    static String schemaVersion(String dump) {
        return dump.substring(HEADING.length(), dump.indexOf('\n'));
    }

    static void execute(Database database, String sql) throws SQLException {
        try (Connection connection = connect(database);
                var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static List<String> column(Connection connection, String query) throws SQLException {
        try (var statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    private static Connection connect(Database database) throws SQLException {
        return DriverManager.getConnection(database.jdbcUrl(), database.user(), database.password());
    }
}
