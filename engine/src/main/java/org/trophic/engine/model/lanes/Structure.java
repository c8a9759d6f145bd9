package org.trophic.engine.model.lanes;

import java.util.List;
import org.trophic.engine.setup.Dispersal.Signal;
import org.trophic.engine.setup.PopulationIndex;

/**
 * All that the scenarios in a set of lanes have in common, and the numbering of what differs between them: the local terms, those
 * of movement, the signals' half-saturations, the biomasses, and whether dispersal shifts any.
 *
 * @param signals those that emigration responds to, with {@code passive} and {@code demographic} as in the study
 */
record Structure(
        PopulationIndex index,
        Terms.Form local,
        Terms.Form movement,
        List<Signal> signals,
        boolean passive,
        boolean demographic,
        boolean withFlows) {

    int terms() {
        return local.size() + movement.size();
    }

    int halfSaturationInput(int signal, int species) {
        return terms() + signal * index.species() + species;
    }

    int biomassInput(int population) {
        return halfSaturationInput(signals.size(), 0) + population;
    }

    /** 0 where dispersal shifts no biomass, else 1. */
    int shiftsInput() {
        return biomassInput(index.size());
    }

    int inputs() {
        return shiftsInput() + 1;
    }
}
