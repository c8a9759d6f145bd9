package org.trophic.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddedPostgresTest {
    private static DataFolder data;
    private static Part server;
    private static Database database;

    @BeforeAll
    static void start(@TempDir Path folder) {
        data = DataFolder.open(folder);
        var postgres = new EmbeddedPostgres(data);
        server = new Part(postgres.prepare(), data);
        database = postgres.database();
        server.start();
        server.awaitReady();
    }

    @AfterAll
    static void stop() {
        server.stop();
        data.close();
    }

    @ParameterizedTest
    @CsvSource({"fsync, on", "synchronous_commit, on", "listen_addresses, 127.0.0.1", "unix_socket_directories, ''"})
    void isDurableAndOnLoopbackOnly(String setting, String value) throws SQLException {
        assertThat(query("SHOW " + setting)).isEqualTo(value);
    }

    @Test
    void refusesAWrongPassword() {
        assertThatThrownBy(() -> DriverManager.getConnection(database.jdbcUrl(), database.user(), "wrong")
                        .close())
                .hasMessageContaining("password authentication failed");
    }

    @Test
    void keepsWhatWasCommittedThroughAKill() throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE kept AS SELECT 'daphnia' AS species");
        }

        server.kill();
        server.start();
        server.awaitReady();

        assertThat(query("SELECT species FROM kept")).isEqualTo("daphnia");
    }

    private static String query(String sql) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }

    private static Connection connect() throws SQLException {
        return DriverManager.getConnection(database.jdbcUrl(), database.user(), database.password());
    }
}
