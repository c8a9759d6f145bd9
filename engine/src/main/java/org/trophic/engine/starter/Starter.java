package org.trophic.engine.starter;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trophic.engine.setup.Distances;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.text.Numbers;

/** Writes a commented study that suits the given files. Where they cannot be read, it is a draft whose check says why. */
public final class Starter {
    /** Above this many populations, a scenario is too slow for a first run to have many. */
    private static final int MANY_POPULATIONS = 400;

    /** So that a first run takes seconds: in scenarios × patches × populations³. */
    private static final double QUICK_PATCH_LOSS = 2e8;

    /** So that a first run's results stay within some megabytes: in scenarios × populations². */
    private static final double MAX_CORRELATIONS = 2e6;

    private static final String HEADING = """
            # A study to start from. `trophic check` tells how it is read, and `trophic run` runs it.
            # Its numbers are only examples. Trophic's docs/studies.md has every key, and docs/data-files.md the layouts of files.
            """;

    private static final String NOISE = """
            noise:
              # Independent in each population. z: 1 is in proportion to biomass, as weather is; 0.5 is like births and deaths.
              - {species: all, patch: all, sigma: 0.001, z: 1}
            """;

    private static final String RIVER = """
              upstream: 0 # the weight of going against the flow, up to 1
              split: false # going up comes on top of the drift
            extinctions: allow # a headwater may lose more than it grows
            """;

    private Starter() {}

    public static String text(GivenFiles files) {
        return HEADING + sections(files);
    }

    /** For a study that has no file of its own to be named after. */
    static String titled(GivenFiles files) {
        Map.Entry<Role, String> first = files.paths().entrySet().iterator().next();
        String subject = switch (first.getKey()) {
            case LINKS, NODES, INTERACTIONS -> "The web of ";
            case JACOBIAN -> "The Jacobian of ";
            case PATCHES, PATCH_LINKS, DISTANCES -> "The landscape of ";
        };
        return "# A study to start from. Apart from those in your files, its numbers are only examples.\nname: "
                + GivenFiles.scalar(subject + first.getValue()) + "\n" + sections(files);
    }

    private static String sections(GivenFiles files) {
        String model = ModelSection.of(files);
        String places = files.keys(Role.PATCHES, Role.PATCH_LINKS, Role.DISTANCES);
        if (!places.isEmpty()) {
            return inSpace(files, model + "landscape:\n" + places);
        }
        if (files.paths().isEmpty()) {
            return inSpace(
                    files, model + "landscape:\n  patches: 2 # or names, or a file with coordinates and areas\n");
        }
        if (files.has(Role.JACOBIAN)) {
            return model + NOISE + "outputs: [cv, " + correlation(files.readBy(model), 1) + "resilience]\n";
        }
        return model + """
                # For linked patches, remove the # from the next three lines, and add synchrony to the outputs.
                # landscape: {patches: 2}
                # dispersal: {rate: $d}
                # sweep: {d: [0.01, 0.1, 1]}
                """ + NOISE + "outputs: [biomass, cv, " + correlation(files.readBy(model), 1)
                + "keystoneness, resilience]\n";
    }

    private static String inSpace(GivenFiles files, String sections) {
        Optional<Setup> setup = files.readBy(sections);
        Optional<Landscape> landscape = setup.map(Setup::landscape);
        boolean river = landscape.filter(read -> read.links().isDirected()).isPresent();
        boolean large =
                setup.filter(read -> read.populations() > MANY_POPULATIONS).isPresent();
        String ways = river
                ? RIVER
                : files.has(Role.PATCH_LINKS)
                        ? ""
                        : landscape.map(Starter::kernel).orElse("");
        int points = large ? 3 : 21;
        return sections
                + "dispersal:\n  rate: $d # the variable below, for all species; {2: $d} would move only species 2\n"
                + ways + NOISE
                + "sweep:\n  d: {from: 0.001, to: " + (river ? "0.1" : "10") + ", points: " + points
                + ", scale: log}\n"
                + "labels:\n  d: Dispersal rate d\n"
                + (setup.filter(read -> read.web() instanceof Web.FoodChain).isPresent()
                        ? "  species: {1: Plant, 2: Herbivore}\n"
                        : "")
                + "outputs: [biomass, cv, " + correlation(setup, points) + "synchrony"
                + setup.map(read -> byPlace(files, read, points)).orElse("") + "]\n";
    }

    private static String correlation(Optional<Setup> setup, int scenarios) {
        return setup.filter(read -> scenarios * Math.pow(read.populations(), 2) > MAX_CORRELATIONS)
                        .isPresent()
                ? ""
                : "correlation, ";
    }

    /** What a map of the user's own landscape can show. */
    private static String byPlace(GivenFiles files, Setup setup, int scenarios) {
        if (files.paths().isEmpty() || setup.patches() == 1) {
            return "";
        }
        boolean hasDistances = !(setup.landscape().distances() instanceof Distances.AlongLinks)
                || setup.landscape().links().isDirected()
                || files.has(Role.PATCH_LINKS);
        boolean quick = (double) scenarios * setup.patches() * Math.pow(setup.populations(), 3) <= QUICK_PATCH_LOSS;
        return ", blame.total_by_patch" + (hasDistances ? ", distance_synchrony" : "") + (quick ? ", patch_loss" : "");
    }

    /** Without one, every patch would be as near as every other. */
    private static String kernel(Landscape landscape) {
        if (landscape.distances() instanceof Distances.AlongLinks) {
            return "";
        }
        OptionalDouble step = Distances.usualStep(landscape.distances().matrix());
        String unit = landscape.distances() instanceof Distances.OnTheGlobe ? " in km" : "";
        return step.isEmpty()
                ? ""
                : "  kernel: {scale: " + Numbers.rounded(step.getAsDouble()) + "} # how far a move usually goes" + unit
                        + "; this is the median distance to the nearest patch\n";
    }
}
