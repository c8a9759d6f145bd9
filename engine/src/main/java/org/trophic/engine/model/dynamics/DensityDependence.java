package org.trophic.engine.model.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseRows;
import org.trophic.engine.numeric.Sparsity;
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

    public DensityDependence(Metacommunity system, double[] point, double[] equilibrium) {
        Dispersal.Dependence chosen = system.setup.dispersal().dependence();
        passive = chosen != null && chosen.passive();
        for (int p = 0; p < system.size; p++) {
            components.add(chosen == null ? List.of() : components(system, chosen, point, equilibrium, p));
        }
    }

    private static List<Component> components(
            Metacommunity system, Dispersal.Dependence chosen, double[] point, double[] equilibrium, int p) {
        Sparsity places = system.interactions.sparsity();
        List<Component> raw = new ArrayList<>();
        chosen.signals().forEach((signal, saturation) -> {
            int[] entries = IntStream.range(places.start(p), places.end(p))
                    .filter(entry -> sends(system, places.column(entry), signal, p))
                    .toArray();
            double level = Arrays.stream(entries)
                    .mapToDouble(
                            entry -> Math.abs(system.interactions.high()[entry]) * equilibrium[places.column(entry)])
                    .sum();
            double[] shares = Arrays.stream(entries)
                    .mapToDouble(entry -> Math.abs(system.interactions.high()[entry]) / level)
                    .toArray();
            if (level > 0) {
                raw.add(new Component(
                        signal,
                        saturation.at(point)[p % system.species],
                        chosen.demographic() ? level : 1,
                        Arrays.stream(entries).map(places::column).toArray(),
                        shares));
            }
        });
        double total = raw.stream().mapToDouble(Component::weight).sum() + (chosen.passive() ? 1 : 0);
        return raw.stream()
                .map(c -> new Component(c.signal, c.saturation, c.weight / total, c.sources, c.shares))
                .toList();
    }

    private static boolean sends(Metacommunity system, int q, Signal signal, int p) {
        int patch = p / system.species;
        return q / system.species == patch
                && switch (signal) {
                    case SELF -> q == p;
                    case PREY -> system.community.eats(patch, p % system.species, q % system.species);
                    case PREDATOR -> system.community.eats(patch, q % system.species, p % system.species);
                };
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
