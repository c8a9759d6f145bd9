package org.trophic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final StringWriter shown = new StringWriter();
    private Duration now = Duration.ZERO;

    @Test
    void writesAnOccasionalPlainLineToALog() {
        ProgressBar bar = bar(false);
        showAt(bar, 1, 100);
        showAt(bar, 30, 500);
        showAt(bar, 31, 600);
        showAt(bar, 32, 2000);

        assertThat(shown.toString().lines())
                .containsExactly("25% of 2,000 scenarios, 1 min 30 s left", "100% of 2,000 scenarios");
    }

    @Test
    void redrawsInPlaceOnATerminalAndClearsUp() {
        try (ProgressBar bar = bar(true)) {
            showAt(bar, 1, 1000);
        }

        assertThat(shown).hasToString("\r\u001b[K[##########----------] 50% of 2,000 scenarios, 1.0 s left\r\u001b[K");
    }

    @Test
    void passesNoControlCharactersFromAServerToTheTerminal() {
        bar(true).note("red\u001b[31m");

        assertThat(shown.toString().lines()).containsExactly("red [31m");
    }

    private ProgressBar bar(boolean terminal) {
        return new ProgressBar(new PrintWriter(shown, true), terminal, 2000, () -> now.toNanos());
    }

    private void showAt(ProgressBar bar, int seconds, long done) {
        now = Duration.ofSeconds(seconds);
        bar.show(done);
    }
}
