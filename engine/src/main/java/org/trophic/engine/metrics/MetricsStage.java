package org.trophic.engine.metrics;

import java.util.ArrayList;
import java.util.List;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.CovarianceBatch;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Study;

/** The work of the metrics service. A pure function, safe to call from many threads. */
public final class MetricsStage {
    private MetricsStage() {}

    public static ResultBatch run(Study study, CovarianceBatch batch) {
        List<Group> groups = new ArrayList<>();
        for (Group input : batch.groups()) {
            long scenario = batch.range().first() + input.offsets()[0];
            Sheet sheet =
                    new Sheet(study.setup(scenario), study.shape(scenario), study.outputs(), input, batch.outcomes());
            for (Output output : study.outputs()) {
                compute(output, sheet);
                sheet.finish(output);
            }
            groups.add(sheet.output);
        }
        return new ResultBatch(batch.range(), batch.outcomes(), groups);
    }

    private static void compute(Output output, Sheet sheet) {
        switch (output) {
            case JACOBIAN -> addJacobian(sheet);
            case M1 -> addM1(sheet);
            case COVARIANCE -> new Fluctuations(sheet).addCovariance();
            case CORRELATION -> new Fluctuations(sheet).addCorrelation();
            case SYNCHRONY -> new Fluctuations(sheet).addSynchrony();
            case CV -> new Fluctuations(sheet).addCv();
            case PARTITION -> SourcePartition.add(sheet);
            case SIGN_SWITCHES -> SignSwitches.add(sheet);
            case SIGN_RATES -> SignSwitches.addRates(sheet);
            case NETWORK -> Network.add(sheet);
            case DECAY -> Decay.add(sheet);
            case BIOMASS, RESILIENCE, RECOVERY_SHARES, SOURCE_SINK, DISPERSAL_WEIGHTS, NET_EFFECTS, PULSE, SIMULATION ->
                sheet.carryOver(output);
        }
    }

    private static void addJacobian(Sheet sheet) {
        Block jacobian = sheet.add(Output.JACOBIAN).get(0);
        for (int lane = 0; lane < jacobian.lanes(); lane++) {
            jacobian.setLane(lane, sheet.directEffects(lane));
        }
    }

    private static void addM1(Sheet sheet) {
        Block dispersal = sheet.input.block(ModelBlocks.DISPERSAL_FLOW);
        Block demographic = sheet.input.block(ModelBlocks.DEMOGRAPHIC_FLOW);
        Block m1 = sheet.add(Output.M1).get(0);
        for (int p = 0; p < m1.width(); p++) {
            for (int lane = 0; lane < m1.lanes(); lane++) {
                m1.set(p, lane, dispersal.get(p, lane) / (dispersal.get(p, lane) + demographic.get(p, lane)));
            }
        }
    }
}
