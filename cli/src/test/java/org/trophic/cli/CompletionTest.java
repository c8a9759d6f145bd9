package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.trophic.cli.Invocation.trophic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Types into real shells, where a function named trophic records its arguments. */
@Timeout(120)
class CompletionTest {
    private static final List<Map.Entry<String, String>> CASES = List.of(
            Map.entry("ch\t", "<check>"),
            Map.entry("up --mem\t", "<up><--memory>"),
            Map.entry("up --port my\t", "<up><--port><my>"),
            Map.entry("token rev\t", "<token><revoke>"),
            Map.entry("token create --adm\t", "<token><create><--admin>"),
            Map.entry("examples pond\t", "<examples><pond-web>"),
            Map.entry("examples pond-web my\t", "<examples><pond-web><my $lake.yaml>"),
            Map.entry("run --long --threads 2 my\t", "<run><--long><--threads><2><my $lake.yaml>"),
            Map.entry("run --server http://lab:80 my\t", "<run><--server><http://lab:80><my $lake.yaml>"),
            Map.entry("new --links=web\t", "<new><--links=web.csv>"),
            Map.entry("list run --li\t", "<list><run><--limit>"));

    /** zsh edits lines only on a terminal. */
    private static final String ZSH_ON_A_TERMINAL = """
            zmodload zsh/zpty
            zpty shell zsh -f -i
            zpty -w shell 'autoload -Uz compinit && compinit -u -D; unsetopt list_beep; PS1=ready$((1 + 1))'
            while IFS= read -r line; do
              zpty -r shell seen '*ready2*'
              zpty -w shell "$line"
            done
            zpty -r shell
            """;

    @TempDir
    Path folder;

    @Test
    void completesInBash() throws Exception {
        assertCompletes("bash", "--norc", "-i");
    }

    @Test
    void completesInZsh() throws Exception {
        assumeTrue(new ProcessBuilder("sh", "-c", "command -v zsh").start().waitFor() == 0, "zsh is not installed");
        assertCompletes("zsh", "-f", "-c", ZSH_ON_A_TERMINAL);
    }

    @Test
    void refusesAnotherShell() {
        trophic("completion", "fish").assertRefused("bash and zsh");
    }

    private void assertCompletes(String... shell) throws IOException {
        Files.writeString(
                folder.resolve("script"), trophic("completion", shell[0]).out());
        Files.createFile(folder.resolve("my $lake.yaml"));
        Files.createFile(folder.resolve("web.csv"));
        List<String> keys =
                new ArrayList<>(List.of("source ./script; trophic() { printf '<%s>' \"$@\" >>calls; echo >>calls; }"));
        CASES.forEach(typed -> keys.add("trophic " + typed.getKey()));
        keys.add("exit");
        var builder = new ProcessBuilder(shell)
                .directory(folder.toFile())
                .redirectInput(Files.write(folder.resolve("keys"), keys).toFile())
                .redirectErrorStream(true);
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("TERM", "vt100");
        String screen = new String(builder.start().getInputStream().readAllBytes(), UTF_8);

        assertThat(Files.readAllLines(folder.resolve("calls")))
                .as(screen)
                .isEqualTo(CASES.stream().map(Map.Entry::getValue).toList());
    }
}
