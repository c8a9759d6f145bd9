package org.trophic.engine.starter;

import java.util.Arrays;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.web.Defaults;

/** Writes the key {@code model}, with as much as the files can tell. */
final class ModelSection {
    private static final String CHAIN = """
            model:
              kind: food-chain # with a file of links, this would be your own food web
              levels: 2 # species 1 is the producer
              ea: 2 # how much prey help their predator; higher values put more biomass at the top
              ma: 1 # how much a predator harms its prey; higher values give stronger cascades
            """;

    private ModelSection() {}

    static String of(GivenFiles files) {
        if (files.has(Role.JACOBIAN)) {
            return "model:\n  kind: jacobian\n" + files.keys(Role.JACOBIAN)
                    + "  biomass: 1 # a placeholder: give those to which the noise and the CVs refer\n";
        }
        String web = "model:\n  kind: food-web\n" + files.keys(Role.LINKS, Role.NODES, Role.INTERACTIONS);
        if (files.has(Role.INTERACTIONS)) {
            return web
                    + "  biomass: 1 # a placeholder: give the observed ones or else `growth`, as a list or a column's header\n";
        }
        return files.has(Role.LINKS) ? web + strength(files, web) : CHAIN;
    }

    private static String strength(GivenFiles files, String web) {
        if (files.readBy(web).filter(ModelSection::hasOwnStrengths).isPresent()) {
            return "";
        }
        String metabolic = "  strength: metabolic # each link's follows from the masses and biomasses\n";
        return files.readBy(web + metabolic)
                        .filter(ModelSection::hasOwnBiomasses)
                        .isPresent()
                ? metabolic
                : "  # strength: " + Defaults.STRENGTH
                        + " # the default, for every link; `values` takes the numbers of a matrix or network\n";
    }

    private static boolean hasOwnStrengths(Setup setup) {
        return setup.web() instanceof Web.FromLinks web && differs(web.strengths(), Defaults.STRENGTH);
    }

    private static boolean hasOwnBiomasses(Setup setup) {
        return setup.web() instanceof Web.Metabolic web && differs(web.biomass(), 1);
    }

    private static boolean differs(Params values, double usual) {
        return Arrays.stream(values.at(new double[0])).anyMatch(value -> value != usual);
    }
}
