package org.trophic.engine.chart;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.study.Study;

/**
 * A drawing of a scenario's structure, which the other scenarios may or may not share.
 *
 * @param isSwept whether it can differ between the scenarios of one structure
 */
record Sketch(Function<Scenario, @Nullable Json> draw, Predicate<Setup> isSwept) {
    static final Sketch WEB = new Sketch(WebSketch::of, WebSketch::isSwept);
    static final Sketch LANDSCAPE =
            new Sketch(LandscapeSketch::of, setup -> setup.landscape().area().variables().length > 0);

    /** More structures would take long to compare, and are taken to differ. */
    private static final int MAX_COMPARED = 64;

    /** That of the first scenario. It {@code varies} unless it is known to hold for all. */
    @Nullable
    Json ofSweep(Study study) {
        Scenario first = study.scenario(0);
        Json sketch = draw.apply(first);
        if (sketch == null) {
            return null;
        }
        String text = sketch.text();
        boolean shared = study.setups().size() <= MAX_COMPARED
                && study.setups().stream().noneMatch(isSwept)
                && study.setups().stream()
                        .skip(1)
                        .map(setup -> draw.apply(new Scenario(setup, first.point(), first.replicate())))
                        .allMatch(other -> other != null && other.text().equals(text));
        return sketch.with("varies", !shared);
    }

    /** Null where the sweep's is sure to serve. */
    @Nullable
    Json ofScenario(Study study, long scenario) {
        return study.hasOneStructure() && !isSwept.test(study.setup(0)) ? null : draw.apply(study.scenario(scenario));
    }
}
