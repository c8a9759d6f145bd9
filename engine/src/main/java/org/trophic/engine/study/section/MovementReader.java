package org.trophic.engine.study.section;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Dispersal;
import org.trophic.engine.setup.Foraging;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Reach;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads the keys {@code dispersal} and {@code foraging}. */
final class MovementReader {
    private MovementReader() {}

    static Dispersal dispersal(Section study, PopulationReader populations) {
        Web web = populations.web();
        Section dispersal =
                study.section("dispersal", "rate", "reach", "dependence", "kernel", "upstream", "mortality", "split");
        Params rate = study.has("dispersal")
                ? populations.bySpecies(dispersal.get("rate"), Bounds.NOT_NEGATIVE)
                : Params.all(web.species(), 0);
        Reach reach = reach(dispersal, web);
        if (!populations.landscape().links().areUnweighted()
                && IntStream.range(0, web.species())
                        .anyMatch(i -> reach.links()[i] > 1 && !rate.get(i).equals(Param.of(0)))) {
            throw dispersal
                    .get("reach")
                    .error(
                            "a reach above 1 needs links that run both ways and have no weights",
                            "Use a reach of 1, and list the longer ways as links; or leave the weights out, in a file with 'skip'.");
        }
        return new Dispersal(
                rate,
                reach,
                dispersal
                        .find("dependence")
                        .map(value -> dependence(value, web.species()))
                        .orElse(null),
                new PassageReader(dispersal, populations, rate).read());
    }

    static Foraging foraging(Section study, PopulationReader populations) {
        Web web = populations.web();
        Section foraging = study.section("foraging", "effort", "reach");
        Params effort = study.has("foraging")
                ? populations.bySpecies(foraging.get("effort"), Bounds.SHARE)
                : Params.all(web.species(), 0);
        return new Foraging(effort, reach(foraging, web));
    }

    private static Reach reach(Section movement, Web web) {
        int[] links = new int[web.species()];
        Value reach = movement.find("reach").orElse(null);
        if (reach != null && !reach.isMapping()) {
            return new Reach(
                    reach.each(links.length, "species").stream()
                            .mapToInt(item -> item.whole(0, Limits.POPULATIONS))
                            .toArray(),
                    false);
        }
        Arrays.fill(
                links,
                reach == null ? 1 : reach.section("by_niche").get("by_niche").whole(1, Limits.POPULATIONS));
        if (reach != null && !web.isRandom()) {
            throw reach.error(
                    "only the species of a niche web have niche values", "Give the reach as a number, or a list.");
        }
        return new Reach(links, reach != null);
    }

    private static Dispersal.Dependence dependence(Value value, int species) {
        Section dependence = value.section("self", "prey", "predator", "passive", "weights");
        Map<Dispersal.Signal, Params> signals = new EnumMap<>(Dispersal.Signal.class);
        for (Dispersal.Signal signal : Dispersal.Signal.values()) {
            dependence
                    .find(Names.plain(signal.name()))
                    .ifPresent(s0 -> signals.put(signal, s0.params(species, "species", Bounds.POSITIVE)));
        }
        boolean passive = dependence.find("passive").map(Value::flag).orElse(false);
        boolean demographic = dependence
                .find("weights")
                .map(weights -> weights.choice(List.of("equal", "demographic")).equals("demographic"))
                .orElse(false);
        if (passive && demographic) {
            throw dependence
                    .get("passive")
                    .error("a passive component has no demographic weight", "Use weights: equal, or remove 'passive'.");
        }
        return new Dispersal.Dependence(signals, passive, demographic);
    }
}
