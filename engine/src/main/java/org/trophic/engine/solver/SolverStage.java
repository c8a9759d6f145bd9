package org.trophic.engine.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.trophic.engine.batch.CovarianceBatch;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.JacobianBatch;
import org.trophic.engine.batch.Outcomes;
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
            Job job =
                    new Job(study.setup(batch.range().first() + group.offsets()[0]), study.outputs(), group, outcomes);
            BitSet open = new BitSet();
            open.set(0, group.lanes());
            for (CovarianceSolver solver : solvers) {
                solver.solve(job, open);
            }
            Responses.add(study, batch.range(), job);
            groups.add(job.output);
        }
        return new CovarianceBatch(batch.range(), outcomes, groups);
    }
}
