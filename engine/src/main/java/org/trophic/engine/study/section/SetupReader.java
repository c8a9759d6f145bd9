package org.trophic.engine.study.section;

import java.util.List;
import java.util.function.Predicate;
import org.trophic.engine.setup.Dispersal;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.value.Section;

/** Reads one structure of a study, key by key. */
final class SetupReader {
    static final long USUAL_SEED = 1;

    private static final long MAX_SEED = 999_999_999_999_999L;

    private SetupReader() {}

    /** {@code wanted} tests whether the study names an output, or has its key. */
    static Setup read(Section study, Predicate<Output> wanted) {
        Web web = WebReader.read(study.get("model"));
        LandscapeReader places = new LandscapeReader(study, web);
        Landscape landscape = places.read();
        if (web instanceof Web.Jacobian) {
            for (String key : List.of("dispersal", "foraging", "initial", "feeding", "extinctions")) {
                study.forbid(
                        key, "a Jacobian is used as given, in one patch", "Remove the key, or use kind: food-web.");
            }
        }
        if (landscape.patches() == 1) {
            study.find("dispersal").ifPresent(place -> place.note("nobody disperses where there is only one patch"));
        }
        PopulationReader populations = new PopulationReader(web, landscape);
        Noise noise = NoiseReader.read(study, populations);
        Dispersal dispersal = MovementReader.dispersal(study, populations);
        places.tellIfDistancesLack(landscape, wanted.test(Output.DISTANCE_SYNCHRONY));
        return new Setup(
                web,
                landscape,
                dispersal,
                MovementReader.foraging(study, populations),
                noise,
                PerturbationReader.partition(study, populations.patches()),
                PerturbationReader.pulse(study, populations),
                PerturbationReader.simulation(
                        study, web.species() * landscape.patches(), wanted.test(Output.SIMULATION)),
                seed(study),
                study.find("initial")
                        .map(value -> InitialReader.read(value, web.species(), landscape.patches()))
                        .orElse(
                                web instanceof Web.Bioenergetic
                                        ? Params.all(web.species() * landscape.patches(), 0.5)
                                        : null),
                FeedingReader.read(study, populations),
                study.find("extinctions")
                        .map(value -> value.choice(List.of("refuse", "allow")).equals("allow"))
                        .orElse(false),
                BreakdownsReader.read(study, populations, wanted));
    }

    static long seed(Section study) {
        return study.find("seed").map(seed -> seed.wholeLong(0, MAX_SEED)).orElse(USUAL_SEED);
    }
}
