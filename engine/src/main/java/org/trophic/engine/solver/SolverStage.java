package org.trophic.engine.solver;

import java.util.List;
import org.trophic.engine.batch.CovarianceBatch;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.solver.lyapunov.CovarianceSolver;
import org.trophic.engine.study.Study;

/** The work of the solver service. A pure function, safe to call from many threads. */
public final class SolverStage {
    private SolverStage() {}

    public static CovarianceBatch run(Study study, JacobianBatch batch) {
        return run(study, batch, CovarianceSolver.ALL);
    }

    static CovarianceBatch run(Study study, JacobianBatch batch, List<CovarianceSolver> solvers) {
        Outcomes outcomes = batch.outcomes().copy();
        List<Group> groups = batch.groups().stream()
                .map(group -> new GroupSolver(study, batch.range(), group, outcomes).solve(solvers))
                .toList();
        return new CovarianceBatch(batch.range(), outcomes, groups);
    }
}
