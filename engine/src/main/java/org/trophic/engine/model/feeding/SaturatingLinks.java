package org.trophic.engine.model.feeding;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.trophic.engine.numeric.Powers;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseRows;

/** The links of a {@link LocalDynamics} whose feeding is not linear. */
final class SaturatingLinks {
    private final Response response;

    /** By population, the links through which it eats, and those through which it is eaten. */
    private final FeedingLink[][] diets;

    private final FeedingLink[][] losses;

    SaturatingLinks(int size, List<FeedingLink> links, Response response) {
        this.response = response;
        diets = grouped(size, links, FeedingLink::consumer);
        losses = grouped(size, links, FeedingLink::resource);
    }

    private static FeedingLink[][] grouped(int size, List<FeedingLink> links, Function<FeedingLink, Integer> owner) {
        Map<Integer, List<FeedingLink>> groups = links.stream().collect(Collectors.groupingBy(owner));
        return IntStream.range(0, size)
                .mapToObj(p -> groups.getOrDefault(p, List.of()).toArray(FeedingLink[]::new))
                .toArray(FeedingLink[][]::new);
    }

    Meals at(PreciseVector biomass) {
        return new Meals(biomass);
    }

    /** As {@link Meals#addPerCapita}, in plain doubles and many times sooner. */
    void addRoughPerCapita(double[] biomass, double[] logarithms, double[] perCapita) {
        double power = response.hill() - 1;
        double[] exposure = new double[biomass.length];
        for (int p = 0; p < biomass.length; p++) {
            exposure[p] = power == 0 ? 1 : power == 1 ? biomass[p] : StrictMath.exp(power * logarithms[p]);
        }
        for (int p = 0; p < biomass.length; p++) {
            double busy = 1 + response.interference()[p] * biomass[p];
            double offered = 0;
            for (FeedingLink link : diets[p]) {
                double supply = exposure[link.resource()] * biomass[link.resource()];
                busy += link.saturation() * supply;
                offered += link.gain() * supply;
            }
            perCapita[p] += offered / busy;
            double demand = biomass[p] / busy;
            for (FeedingLink link : diets[p]) {
                perCapita[link.resource()] -= link.loss() * exposure[link.resource()] * demand;
            }
        }
    }

    /** Feeding at given biomasses. A link's meals are its resource's {@code supply} times its consumer's {@code demand}. */
    final class Meals {
        private final DD[] biomass;

        /** B^(q−1), and B^q. */
        private final DD[] exposure;

        private final DD[] supply;

        /** 1 / (1 + c B + Σ t supply), the share of its time in which a consumer searches; and B times that. */
        private final DD[] searching;

        private final DD[] demand;

        /** Σ g supply · searching: what a unit of the consumer gains. */
        private final DD[] gains;

        /** What a unit of the population loses to its consumers. */
        private final DD[] predation;

        /** By consumer, made when first needed. */
        private final DD[][] sating;

        private Meals(PreciseVector state) {
            int size = state.size();
            biomass = new DD[size];
            exposure = new DD[size];
            supply = new DD[size];
            for (int p = 0; p < size; p++) {
                biomass[p] = state.get(p);
                // A step of an integrator may overshoot 0.
                exposure[p] = Powers.of(biomass[p].abs(), response.hill() - 1);
                supply[p] = exposure[p].multiply(biomass[p]);
            }
            searching = new DD[size];
            demand = new DD[size];
            gains = new DD[size];
            sating = new DD[size][];
            PreciseVector busy = PreciseVector.zero(size);
            PreciseVector offered = PreciseVector.zero(size);
            for (int p = 0; p < size; p++) {
                busy.addProduct(p, response.interference()[p], biomass[p]);
                for (FeedingLink link : diets[p]) {
                    busy.addProduct(p, link.saturation(), supply[link.resource()]);
                    offered.addProduct(p, link.gain(), supply[link.resource()]);
                }
                searching[p] = busy.get(p).add(1).reciprocal();
                demand[p] = searching[p].multiply(biomass[p]);
                gains[p] = searching[p].multiply(offered.get(p));
            }
            predation = new DD[size];
            PreciseVector pressure = PreciseVector.zero(size);
            for (int p = 0; p < size; p++) {
                for (FeedingLink link : losses[p]) {
                    pressure.addProduct(p, link.loss(), demand[link.consumer()]);
                }
                predation[p] = pressure.get(p).multiply(exposure[p]);
            }
        }

        void addPerCapita(PreciseVector perCapita) {
            for (int p = 0; p < biomass.length; p++) {
                perCapita.addProduct(p, 1, gains[p]);
                perCapita.addProduct(p, -1, predation[p]);
            }
        }

        /** What a unit of the population gains, plus what it loses. */
        double grossRate(int p) {
            return gains[p].hi() + predation[p].hi();
        }

        double of(FeedingLink link) {
            return supply[link.resource()].multiply(demand[link.consumer()]).hi();
        }

        /** Adds B_p ∂f_p/∂B to the current row. */
        void addSlopes(int p, SparseRows rows) {
            double hill = response.hill();
            // As a consumer: more of a resource feeds it and sates it, and more of itself gets in its way.
            DD sated = demand[p].multiply(gains[p]);
            for (FeedingLink link : diets[p]) {
                DD worth = demand[p].multiply(link.gain()).subtract(sated.multiply(link.saturation()));
                rows.addProduct(link.resource(), hill, worth.multiply(exposure[link.resource()]));
            }
            rows.addProduct(p, -response.interference()[p], sated);
            // As a resource: more of itself is more exposed, more consumers eat more, and their other food sates them.
            rows.addProduct(p, 1 - hill, predation[p]);
            for (FeedingLink link : losses[p]) {
                int consumer = link.consumer();
                DD eaten = supply[p].multiply(searching[consumer]).multiply(link.loss());
                DD relief = eaten.multiply(demand[consumer]);
                rows.addProduct(consumer, -1, eaten);
                rows.addProduct(consumer, response.interference()[consumer], relief);
                addSating(consumer, relief.multiply(hill), rows);
            }
        }

        /** Adds {@code factor} · t B^(q−1) for each of the consumer's resources. This loop is most of a Jacobian's cost. */
        private void addSating(int consumer, DD factor, SparseRows rows) {
            FeedingLink[] diet = diets[consumer];
            if (sating[consumer] == null) {
                sating[consumer] = Arrays.stream(diet)
                        .map(link -> exposure[link.resource()].multiply(link.saturation()))
                        .toArray(DD[]::new);
            }
            for (int k = 0; k < diet.length; k++) {
                rows.addProduct(diet[k].resource(), factor, sating[consumer][k]);
            }
        }
    }
}
