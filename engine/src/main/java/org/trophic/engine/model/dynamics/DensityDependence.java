package org.trophic.engine.model.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trophic.engine.model.feeding.Effect;
import org.trophic.engine.model.feeding.FeedingLink;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseRows;
import org.trophic.engine.setup.Dispersal;
import org.trophic.engine.setup.Dispersal.Signal;

/** The factor F by which a population's own density, its prey and its predators change its emigration; 1 at equilibrium. */
public final class DensityDependence {
    /** A signal u = Σ |b| B over {@code sources}. The shares are the |b|, divided by the signal at equilibrium. */
    private record Component(Signal signal, double saturation, double weight, int[] sources, double[] shares) {
        double level(double[] biomass) {
            double level = 0;
            for (int i = 0; i < sources.length; i++) {
                level += shares[i] * biomass[sources[i]];
            }
            return level;
        }

        /** The response less 1. Self and predator respond as u/(u + S), prey as S/(u + S), each relative to equilibrium. */
        double excess(double level) {
            return sensitivity() * (level - 1) / (level + saturation);
        }

        double slope(double level) {
            return sensitivity() / (level + saturation) * ((1 + saturation) / (level + saturation));
        }

        private double sensitivity() {
            return signal == Signal.PREY ? -1 : saturation;
        }
    }

    private final List<List<Component>> components = new ArrayList<>();
    private final boolean passive;

    /** A population whose biomass, times the strength, adds to a signal. */
    private record Sender(int population, double strength) {}

    private record Receiver(int population, Signal signal) {}

    public DensityDependence(Metacommunity system, double[] point, double[] equilibrium) {
        Dispersal.Dependence chosen = system.setup.dispersal().dependence();
        passive = chosen != null && chosen.passive();
        Map<Receiver, List<Sender>> senders = senders(system);
        for (int p = 0; p < system.size; p++) {
            components.add(
                    chosen == null
                            ? List.of()
                            : components(senders, chosen, point, equilibrium, p, system.index.speciesOf(p)));
        }
    }

    /** A population notices only its own patch. */
    private static Map<Receiver, List<Sender>> senders(Metacommunity system) {
        Map<Receiver, List<Sender>> senders = new HashMap<>();
        Function<Receiver, List<Sender>> of =
                receiver -> senders.computeIfAbsent(receiver, absent -> new ArrayList<>());
        for (Effect effect : system.local.interactions().others()) {
            if (effect.affected() == effect.cause()) {
                of.apply(new Receiver(effect.affected(), Signal.SELF))
                        .add(new Sender(effect.cause(), Math.abs(effect.strength())));
            }
        }
        for (FeedingLink link : system.local.interactions().links()) {
            if (system.index.shareAPatch(link.consumer(), link.resource())) {
                of.apply(new Receiver(link.consumer(), Signal.PREY)).add(new Sender(link.resource(), link.gain()));
                of.apply(new Receiver(link.resource(), Signal.PREDATOR)).add(new Sender(link.consumer(), link.loss()));
            }
        }
        return senders;
    }

    private static List<Component> components(
            Map<Receiver, List<Sender>> senders,
            Dispersal.Dependence chosen,
            double[] point,
            double[] equilibrium,
            int p,
            int species) {
        List<Component> raw = new ArrayList<>();
        chosen.signals().forEach((signal, saturation) -> {
            List<Sender> own = senders.getOrDefault(new Receiver(p, signal), List.of());
            double level = own.stream()
                    .mapToDouble(sender -> sender.strength * equilibrium[sender.population])
                    .sum();
            if (level > 0) {
                raw.add(new Component(
                        signal,
                        saturation.get(species).at(point),
                        chosen.demographic() ? level : 1,
                        own.stream().mapToInt(Sender::population).toArray(),
                        own.stream()
                                .mapToDouble(sender -> sender.strength / level)
                                .toArray()));
            }
        });
        double total = raw.stream().mapToDouble(Component::weight).sum() + (chosen.passive() ? 1 : 0);
        return raw.stream()
                .map(c -> new Component(c.signal, c.saturation, c.weight / total, c.sources, c.shares))
                .toList();
    }

    /** B·F. */
    public PreciseVector mobile(PreciseVector biomass) {
        PreciseVector mobile = biomass.copy();
        for (int p = 0; p < mobile.size(); p++) {
            for (Component component : components.get(p)) {
                mobile.addProduct(p, component.weight * component.excess(component.level(biomass.high())), biomass, p);
            }
        }
        return mobile;
    }

    /** The derivative of B·F, less the identity. At the equilibrium every level is 1 exactly, whatever the rounding. */
    public SparseMatrix response(double[] biomass, boolean atEquilibrium) {
        SparseRows rows = new SparseRows(biomass.length);
        for (int p = 0; p < biomass.length; p++) {
            for (Component component : components.get(p)) {
                double level = atEquilibrium ? 1 : component.level(biomass);
                rows.add(p, component.weight * component.excess(level));
                for (int i = 0; i < component.sources.length; i++) {
                    rows.add(
                            component.sources[i],
                            biomass[p] * component.shares[i] * component.weight * component.slope(level));
                }
            }
            rows.endRow(1);
        }
        return rows.build();
    }

    public double[] weights(Signal signal) {
        return components.stream()
                .mapToDouble(own -> own.stream()
                        .filter(component -> component.signal == signal)
                        .mapToDouble(Component::weight)
                        .sum())
                .toArray();
    }

    public double[] passiveWeights() {
        return components.stream()
                .mapToDouble(own -> passive || own.isEmpty() ? 1.0 / (own.size() + 1) : 0)
                .toArray();
    }
}
