package org.trophic.engine.metrics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Caveat;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.Status;
import org.trophic.engine.output.definition.SolvedGroup;

/** Warns of fluctuations so large that the linearised model no longer describes them. */
final class LargeNoise {
    /** With this CV, a normal fluctuation makes a biomass negative about once in 2,300 draws. */
    private static final double MAX_CV = 0.3;

    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.UP);

    private LargeNoise() {}

    static void warn(SolvedGroup group, int[] offsets, Outcomes outcomes) {
        Block biomass = group.biomass();
        int[] beyond = new int[group.lanes()];
        for (int p = 0; p < biomass.width(); p++) {
            double[] deviation = group.deviations()[p];
            for (int lane = 0; lane < beyond.length; lane++) {
                beyond[lane] += deviation[lane] > MAX_CV * biomass.get(p, lane) ? 1 : 0;
            }
        }
        for (int lane = 0; lane < beyond.length; lane++) {
            if (beyond[lane] > 0 && group.status(lane) == Status.OK) {
                outcomes.caution(offsets[lane], Caveat.LARGE_NOISE, message(group, lane, beyond[lane]));
            }
        }
    }

    private static String message(SolvedGroup group, int lane, int beyond) {
        double[] biomass = group.biomass().lane(lane);
        int worst = group.survivors.populations()[0];
        for (int p : group.survivors.populations()) {
            if (group.deviations()[p][lane] / biomass[p] > group.deviations()[worst][lane] / biomass[worst]) {
                worst = p;
            }
        }
        double cv = group.deviations()[worst][lane] / biomass[worst];
        // Below a biomass of 1, noise with z < 1 is larger beside the biomass the rarer a population is.
        boolean hitsTheRare = biomass[worst] < 1
                && group.setup.noise().entries().stream()
                        .anyMatch(entry -> !entry.z().isSwept() && entry.z().constant() < 1);
        return "the linear theory no longer holds: " + group.setup.describe(worst) + " has a CV of "
                + format(cv, THREE_DIGITS)
                + (beyond == 1
                        ? ", above 0.3"
                        : ", and " + (beyond - 1) + " more " + (beyond == 2 ? "is" : "are") + " above 0.3")
                + ". Divide sigma by " + format(cv / MAX_CV, TWO_DIGITS_UP) + " or more"
                + (hitsTheRare ? ", or set z: 1 so that the noise is in proportion to biomass" : "");
    }

    private static String format(double value, MathContext rounding) {
        if (!(value < 1e9)) {
            return String.format(Locale.ROOT, "%.2e", value);
        }
        BigDecimal exact = new BigDecimal(value);
        return value < 1_000
                ? exact.round(rounding).stripTrailingZeros().toPlainString()
                : String.format(
                        Locale.ROOT,
                        "%,d",
                        exact.setScale(0, rounding.getRoundingMode()).longValue());
    }
}
