package org.trophic.engine.metrics;

import java.util.Arrays;
import java.util.List;
import org.trophic.engine.batch.Block;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.solver.SolverBlocks;

/** Splits the correlation between two patches by source, as Σ ρ·M2·M3 (Quévreux, Barbier and Loreau 2021). */
final class SourcePartition {
    private SourcePartition() {}

    static void add(Sheet sheet) {
        List<Block> fields = sheet.add(Output.PARTITION);
        Setup setup = sheet.setup;
        if (setup.patches() < 2) {
            return;
        }
        Block total = sheet.input.block(SolverBlocks.COVARIANCE);
        Block bySource = sheet.input.block(SolverBlocks.SOURCE_COVARIANCE);
        for (int entry = 0; entry < fields.get(0).width(); entry++) {
            Noise.Source source = setup.noise().sources().get(entry / setup.species());
            boolean inFirst = touches(source, setup.partition().first(), setup);
            boolean inSecond = touches(source, setup.partition().second(), setup);
            int p = setup.partition().first() * setup.species() + entry % setup.species();
            int q = setup.partition().second() * setup.species() + entry % setup.species();
            int place = entry * SolverBlocks.NUMBERS_PER_SOURCE;
            for (int lane = 0; lane < total.lanes(); lane++) {
                double first = Math.sqrt(bySource.get(place, lane));
                double second = Math.sqrt(bySource.get(place + 1, lane));
                boolean firstIsLocal = inFirst == inSecond ? first >= second : inFirst;
                double local = firstIsLocal ? first : second;
                double scale = Math.sqrt(total.get(sheet.layout.index(p, p), lane))
                        * Math.sqrt(total.get(sheet.layout.index(q, q), lane));
                fields.get(0).set(entry, lane, Fluctuations.correlation(bySource.get(place + 2, lane), first, second));
                fields.get(1).set(entry, lane, ratio(firstIsLocal ? second : first, local));
                fields.get(2).set(entry, lane, ratio(local * local, scale));
            }
        }
    }

    private static boolean touches(Noise.Source source, int patch, Setup setup) {
        return Arrays.stream(source.populations()).anyMatch(p -> p / setup.species() == patch);
    }

    private static double ratio(double numerator, double denominator) {
        return denominator > 0 ? numerator / denominator + 0.0 : Double.NaN;
    }
}
