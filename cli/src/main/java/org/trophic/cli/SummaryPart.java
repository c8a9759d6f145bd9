package org.trophic.cli;

import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.study.Study;

record SummaryPart(Study study) implements ReportPart {
    @Override
    public String key() {
        return "summary";
    }

    @Override
    public void add(ResultBatch results) {}

    @Override
    public String json() {
        return "null";
    }

    @Override
    public String fetch(GatewayClient gateway, String id) {
        return "null";
    }
}
