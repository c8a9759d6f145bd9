package org.trophic.engine.model.feeding;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseRows;
import org.trophic.engine.numeric.SparseTerms;
import org.trophic.engine.numeric.Sparsity;

/**
 * How populations grow apart from dispersal. On the link from resource j to consumer i, with the saturations t of the
 * consumer's links, the Hill exponent q and the interference c,
 *
 * <pre>
 * meals   = B_i B_j^q / (1 + c_i B_i + Σ_k t_ki B_k^q)
 * dB_p/dt = B_p · (growth_p + Σ_r effect_pr B_r) + Σ gain · meals − Σ loss · meals = B_p f_p(B)
 * </pre>
 *
 * <p>With q = 1 and no t or c, f is linear and the links join the effects in one matrix. Otherwise they are {@link SaturatingLinks}.
 */
public final class LocalDynamics {
    private final PreciseVector growth;
    private final Interactions interactions;
    private final SparseMatrix coefficients;
    private final @Nullable SaturatingLinks saturating;

    public LocalDynamics(PreciseVector growth, Interactions interactions, Response response) {
        this.growth = growth;
        this.interactions = interactions;
        boolean linear = response.isLinear(interactions.links());
        saturating = linear ? null : new SaturatingLinks(growth.size(), interactions.links(), response);
        SparseTerms b = new SparseTerms(
                growth.size(),
                2 * interactions.links().size() + interactions.others().size());
        for (FeedingLink link : linear ? interactions.links() : List.<FeedingLink>of()) {
            b.add(link.consumer(), link.resource(), link.gain());
            b.add(link.resource(), link.consumer(), -link.loss());
        }
        for (Effect effect : interactions.others()) {
            b.add(effect.affected(), effect.cause(), effect.strength());
        }
        coefficients = b.build();
    }

    /** The growth rates that make these biomasses an equilibrium. */
    public static PreciseVector growthBalancing(Interactions interactions, Response response, double[] biomass) {
        PreciseVector effects = new LocalDynamics(PreciseVector.zero(biomass.length), interactions, response)
                .at(PreciseVector.of(biomass))
                .perCapita();
        PreciseVector growth = PreciseVector.zero(biomass.length);
        for (int p = 0; p < biomass.length; p++) {
            growth.addProduct(p, -1, effects, p);
        }
        return growth;
    }

    public Interactions interactions() {
        return interactions;
    }

    /** Whether f(B) = growth + b B. */
    public boolean isLinear() {
        return saturating == null;
    }

    /** The b of the linear part of f. The matrix is shared, so it must not be changed. */
    public SparseMatrix coefficients() {
        return coefficients;
    }

    /** growth + b B for the populations from {@code first} on, written to all of {@code target}. */
    public void linearPart(PreciseVector biomass, int first, PreciseVector target) {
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

    public State at(PreciseVector biomass) {
        return new State(biomass);
    }

    /** f(B) in plain doubles, for following the dynamics over long times. */
    public double[] roughPerCapita(double[] biomass, double[] logarithms) {
        double[] perCapita = growth.high().clone();
        Sparsity places = coefficients.sparsity();
        for (int p = 0; p < perCapita.length; p++) {
            for (int entry = places.start(p); entry < places.end(p); entry++) {
                perCapita[p] += coefficients.high()[entry] * biomass[places.column(entry)];
            }
        }
        if (saturating != null) {
            saturating.addRoughPerCapita(biomass, logarithms, perCapita);
        }
        return perCapita;
    }

    /** The order of magnitude of the growth rates. */
    public double typicalRate() {
        double largest = Matrices.largestMagnitude(growth.high());
        return largest > 0 ? largest : 1;
    }

    /** The biomass at which the linear interactions match the typical rate. */
    public double typicalBiomass() {
        double largest = Matrices.largestMagnitude(coefficients.high());
        return largest > 0 ? typicalRate() / largest : 1;
    }

    /** The equation at given biomasses, which must not change while it is used. */
    public final class State {
        private final PreciseVector biomass;
        private final SaturatingLinks.@Nullable Meals meals;

        private State(PreciseVector biomass) {
            this.biomass = biomass;
            meals = saturating == null ? null : saturating.at(biomass);
        }

        public PreciseVector biomass() {
            return biomass;
        }

        /** f(B), in a new vector. */
        public PreciseVector perCapita() {
            PreciseVector perCapita = PreciseVector.zero(growth.size());
            linearPart(biomass, 0, perCapita);
            if (meals != null) {
                meals.addPerCapita(perCapita);
                DoubleDouble.normalize(perCapita.high(), perCapita.low());
            }
            return perCapita;
        }

        /** Adds B_p ∂f_p/∂B to the current row. Unlike the slope alone, this is finite where B_p is 0. */
        public void addSlopes(int p, SparseRows rows) {
            Sparsity places = coefficients.sparsity();
            for (int entry = places.start(p); entry < places.end(p); entry++) {
                rows.addProduct(places.column(entry), coefficients.high()[entry], biomass.high()[p], biomass.low()[p]);
            }
            if (meals != null) {
                meals.addSlopes(p, rows);
            }
        }

        /** By population, the sum of the absolute terms of f: all that a unit of it gains, plus all that it loses. */
        public double[] grossRates() {
            double[] present = biomass.high();
            double[] gross = Arrays.stream(growth.high()).map(Math::abs).toArray();
            for (Effect effect : interactions.others()) {
                gross[effect.affected()] += Math.abs(effect.strength()) * present[effect.cause()];
            }
            if (meals != null) {
                Arrays.setAll(gross, p -> gross[p] + meals.grossRate(p));
                return gross;
            }
            for (FeedingLink link : interactions.links()) {
                gross[link.consumer()] += link.gain() * present[link.resource()];
                gross[link.resource()] += link.loss() * present[link.consumer()];
            }
            return gross;
        }

        /** What a small rate is measured against: the {@link #grossRates}, or the typical rate for a population that has none. */
        public double[] rateScales() {
            return Arrays.stream(grossRates())
                    .map(gross -> gross > 0 ? gross : typicalRate())
                    .toArray();
        }

        /** The biomass that the link's resource loses to its consumer. */
        public double flux(FeedingLink link) {
            return link.loss()
                    * (meals == null
                            ? biomass.high()[link.resource()] * biomass.high()[link.consumer()]
                            : meals.of(link));
        }
    }
}
