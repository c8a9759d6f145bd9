package org.trophic.engine.model.lanes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.ParameterLanes;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Setup;

/** One {@link Half} of the equations of several scenarios. Those that agree in the variables that it reads share its terms. */
final class BatchTerms {
    private record Formed(Terms terms, Terms.Form form) {}

    /** The values of the variables that are read, and NaN for the others. */
    private static final class Point {
        final double[] values;

        Point(double[] values) {
            this.values = values;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Point that && Arrays.equals(values, that.values);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(values);
        }
    }

    private final Formed[] byScenario;

    BatchTerms(Half half, Setup setup, ParameterLanes scenarios) {
        int[] read = half.parameters(setup)
                .flatMapToInt(params -> Arrays.stream(params.variables()))
                .distinct()
                .toArray();
        List<double[]> values = Arrays.stream(read)
                .mapToObj(variable -> scenarios.of(Param.swept(variable)))
                .toList();
        double[] unknown = new double[scenarios.variables()];
        Arrays.fill(unknown, Double.NaN);
        byScenario = new Formed[scenarios.lanes()];
        Map<Point, Formed> made = new HashMap<>();
        for (int scenario = 0; scenario < byScenario.length; scenario++) {
            Point point = new Point(unknown.clone());
            for (int i = 0; i < read.length; i++) {
                point.values[read[i]] = values.get(i)[scenario];
            }
            Formed formed = made.get(point);
            if (formed == null) {
                Terms terms = termsOrNone(half, new Scenario(setup, point.values, 0));
                formed = new Formed(terms, terms.form(scenario == 0 ? null : form(scenario - 1)));
                made.put(point, formed);
            }
            byScenario[scenario] = formed;
        }
    }

    /** An equation without terms is never solved here, so the general path will meet the rejection again and record it. */
    private static Terms termsOrNone(Half half, Scenario scenario) {
        try {
            return half.of(scenario);
        } catch (Rejection rejection) {
            return new Terms(0);
        }
    }

    Terms.Form form(int scenario) {
        return byScenario[scenario].form;
    }

    /** Fills the lanes of an input for each term, from {@code firstInput} on. The scenarios have the same form. */
    void gather(int[] scenarios, PreciseVector[] inputs, int firstInput) {
        Terms.Form form = form(scenarios[0]);
        double[][] highs = new double[scenarios.length][];
        double[][] lows = new double[scenarios.length][];
        for (int lane = 0; lane < scenarios.length; lane++) {
            highs[lane] = byScenario[scenarios[lane]].terms.high;
            lows[lane] = byScenario[scenarios[lane]].terms.low;
        }
        for (int term = 0; term < form.size(); term++) {
            pick(highs, term, inputs[firstInput + term].high());
            if (form.kind(term).hasLowPart()) {
                pick(lows, term, inputs[firstInput + term].low());
            }
        }
    }

    private static void pick(double[][] byLane, int term, double[] target) {
        for (int lane = 0; lane < target.length; lane++) {
            target[lane] = byLane[lane][term];
        }
    }
}
