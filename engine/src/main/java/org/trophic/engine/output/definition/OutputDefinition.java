package org.trophic.engine.output.definition;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Setup;

/** All that Trophic knows of one output. Its kind says in which stage it is computed. Implementations hold no state. */
public sealed interface OutputDefinition permits ModelOutput, SolverOutput, MetricsOutput {
    /** In the order in which they are computed and written. */
    List<Part> parts();

    default Set<Need> needs() {
        return Set.of();
    }

    /** Whether it is also reported for an unstable equilibrium. */
    default boolean holdsWhenUnstable() {
        return false;
    }

    /** Whether its mean over replicates takes in the unstable ones, as one must that does not describe an equilibrium. */
    default boolean poolsUnstable() {
        return false;
    }

    /** Whether a study that names no outputs gets it. */
    default boolean isDefaultFor(StudyTraits study) {
        return false;
    }

    /** Null unless a study with this setup must be refused when it is read. {@code wanted} tests the name of a part. */
    default @Nullable Objection objection(Setup setup, Predicate<String> wanted) {
        return null;
    }

    /** Rough nanoseconds for a scenario, besides those for its needs. They only set the length of a batch. */
    default double cost(Setup setup) {
        return 0;
    }
}
