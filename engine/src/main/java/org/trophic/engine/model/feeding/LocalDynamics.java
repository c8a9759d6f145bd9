package org.trophic.engine.model.feeding;

import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseTerms;
import org.trophic.engine.numeric.Sparsity;

/**
 * How populations grow apart from dispersal. With meals = B_consumer · B_resource on each feeding link,
 *
 * <pre>
 * dB_p/dt = B_p · (growth_p + Σ_q effect_pq B_q) + Σ gain · meals − Σ loss · meals
 * </pre>
 *
 * <p>Feeding does not saturate, so the growth per unit of biomass is linear, f(B) = growth + b B. Other classes ask for f
 * and its slopes, and do not assume that.
 */
public final class LocalDynamics {
    private final PreciseVector growth;
    private final Interactions interactions;
    private final SparseMatrix coefficients;

    public LocalDynamics(PreciseVector growth, Interactions interactions) {
        this.growth = growth;
        this.interactions = interactions;
        SparseTerms b = new SparseTerms(
                growth.size(),
                2 * interactions.links().size() + interactions.others().size());
        for (FeedingLink link : interactions.links()) {
            b.add(link.consumer(), link.resource(), link.gain());
            b.add(link.resource(), link.consumer(), -link.loss());
        }
        for (Effect effect : interactions.others()) {
            b.add(effect.affected(), effect.cause(), effect.strength());
        }
        coefficients = b.build();
    }

    /** The growth rates that make these biomasses an equilibrium. */
    public static PreciseVector growthBalancing(Interactions interactions, double[] biomass) {
        PreciseVector effects = new LocalDynamics(PreciseVector.zero(biomass.length), interactions)
                .perCapita(PreciseVector.of(biomass));
        PreciseVector growth = PreciseVector.zero(biomass.length);
        for (int p = 0; p < biomass.length; p++) {
            growth.addProduct(p, -1, effects, p);
        }
        return growth;
    }

    public Interactions interactions() {
        return interactions;
    }

    /** f(B). */
    public PreciseVector perCapita(PreciseVector biomass) {
        PreciseVector perCapita = PreciseVector.zero(growth.size());
        perCapita(biomass, 0, perCapita);
        return perCapita;
    }

    /** f(B) of the populations from {@code first} on, written to all of {@code target}. */
    public void perCapita(PreciseVector biomass, int first, PreciseVector target) {
        Sparsity places = coefficients.sparsity();
        for (int i = 0; i < target.size(); i++) {
            int p = first + i;
            target.high()[i] = growth.high()[p];
            target.low()[i] = growth.low()[p];
            for (int entry = places.start(p); entry < places.end(p); entry++) {
                target.addProduct(i, coefficients.high()[entry], biomass, places.column(entry));
            }
        }
        DoubleDouble.normalize(target.high(), target.low());
    }

    /** ∂f_p/∂B_q at these biomasses. The matrix is shared, so it must not be changed. */
    public SparseMatrix slopes(PreciseVector biomass) {
        return coefficients;
    }

    /** All that a population gains plus all that it loses. */
    public double turnover(double[] biomass, int p) {
        Sparsity places = coefficients.sparsity();
        double gross = Math.abs(growth.high()[p]);
        for (int entry = places.start(p); entry < places.end(p); entry++) {
            gross += Math.abs(coefficients.high()[entry]) * biomass[places.column(entry)];
        }
        return biomass[p] * gross;
    }

    /** The order of magnitude of the growth rates. */
    public double typicalRate() {
        double largest = Matrices.largestMagnitude(growth.high());
        return largest > 0 ? largest : 1;
    }

    /** The biomass at which the interactions match the typical rate. */
    public double typicalBiomass() {
        double largest = Matrices.largestMagnitude(coefficients.high());
        return largest > 0 ? typicalRate() / largest : 1;
    }
}
