package org.trophic.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.trophic.engine.Engine;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ResultWriter;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

/** Studies for the tests, and what the engine alone makes of them. */
public final class Studies {
    private Studies() {}

    /** Three scenarios for each dispersal rate. Under the highest mortality the chain is infeasible. */
    public static String chains(int rates) {
        return """
                name: Chains under mortality
                model: {kind: food-chain, levels: 3, ea: 1, ma: 1, r: $r}
                landscape: {patches: 2}
                dispersal: {rate: $d}
                noise:
                  - {species: 1, patch: 1}
                sweep:
                  d: {from: 1e-5, to: 1e5, points: %d, scale: log}
                  r: [0, 0.01, 0.5]
                outputs: [biomass, synchrony, cv, m1]
                """.formatted(rates);
    }

    public static Study read(String text) {
        return Study.read(StudySource.of("study.yaml", text));
    }

    public static String resultsOfEngine(String text, ResultFormat format) throws IOException {
        return new String(resultsOfEngine(text, format, Layout.PLAIN), UTF_8);
    }

    public static byte[] resultsOfEngine(String text, ResultFormat format, Layout layout) throws IOException {
        Study study = read(text);
        var out = new ByteArrayOutputStream();
        ResultWriter writer = ResultWriter.open(format, study, layout, out);
        Engine.sweep(study, 1, writer::write);
        writer.finish();
        return out.toByteArray();
    }
}
