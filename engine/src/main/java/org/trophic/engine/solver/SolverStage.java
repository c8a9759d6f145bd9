package org.trophic.engine.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.trophic.engine.batch.CovarianceBatch;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.solver.lyapunov.CovarianceSolver;
import org.trophic.engine.solver.lyapunov.CovarianceTask;
import org.trophic.engine.study.Study;

/** The work of the solver service. A pure function, safe to call from many threads. */
public final class SolverStage {
    private SolverStage() {}

    public static CovarianceBatch run(Study study, JacobianBatch batch) {
        return run(study, batch, CovarianceSolver.ALL);
    }

    static CovarianceBatch run(Study study, JacobianBatch batch, List<CovarianceSolver> solvers) {
        Outcomes outcomes = batch.outcomes().copy();
        List<Group> groups = new ArrayList<>();
        for (Group group : batch.groups()) {
            CovarianceTask task =
                    new CovarianceTask(study.setup(batch.range().first() + group.offsets()[0]), study.outputs(), group, outcomes);
            BitSet open = new BitSet();
            open.set(0, group.lanes());
            for (CovarianceSolver solver : solvers) {
                solver.solve(task, open);
            }
            Responses.add(study, batch.range(), task);
            groups.add(task.output);
        }
        return new CovarianceBatch(batch.range(), outcomes, groups);
    }
}
