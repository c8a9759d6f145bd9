package org.trophic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command, in this process. */
record Invocation(int status, String out, String err) {
    static final String STUDY = """
            name: Three rates
            model: {kind: food-chain, levels: 2, ea: 1, ma: 1}
            landscape: {patches: 2}
            dispersal: {rate: $d}
            noise:
              - {species: 1, patch: 1}
            sweep:
              d: {from: 0.1, to: 10, points: 3, scale: log}
            outputs: [synchrony]
            """;

    static Invocation trophic(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Trophic.execute(new PrintWriter(out, true), new PrintWriter(err, true), words);
        return new Invocation(status, out.toString(), err.toString());
    }

    void assertRefused(String... causes) {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(err).contains(causes).doesNotContain("Exception", "\tat ");
        assertThat(out).isEmpty();
    }
}
