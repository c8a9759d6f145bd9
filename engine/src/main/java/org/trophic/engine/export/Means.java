package org.trophic.engine.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.batch.Status;
import org.trophic.engine.setup.Field;
import org.trophic.engine.study.Study;

/** The results as one vector for each pool of consecutive scenarios, from which the summaries are made. It stands at one pool. */
final class Means {
    static final int BYTES_PER_COLUMN = 3 * Double.BYTES + Integer.BYTES;

    private final ScenarioRecords scenarios;
    private final List<FieldColumns> fields;
    private final List<Doubts> doubts;
    private final int pool;
    private final double[] sums;
    private final double[] countedSums;
    private final double[] doubtSums;
    private final int[] counts;

    /** For each field, whether its unstable scenarios count beside the ok ones. */
    private final List<Boolean> withUnstable;

    private int ok;
    private long next;

    /** The caller sees that there are not too many columns. */
    Means(Study study, List<FieldColumns> fields, int pool, Predicate<Field> countsUnstable) {
        withUnstable = fields.stream()
                .map(columns -> countsUnstable.test(columns.field))
                .toList();
        this.fields = fields;
        this.pool = pool;
        scenarios = new ScenarioRecords(study, fields);
        doubts = fields.stream().map(field -> new Doubts(study, field.field)).toList();
        int columns = Math.toIntExact(FieldColumns.total(fields));
        sums = new double[columns];
        countedSums = new double[columns];
        doubtSums = new double[columns];
        counts = new int[columns];
    }

    /** Whether it needs this block of a batch. */
    boolean reads(String block) {
        return doubts.stream().anyMatch(field -> field.reads(block));
    }

    int width() {
        return sums.length;
    }

    String name(int column) {
        int field = 0;
        int rest = column;
        while (rest >= fields.get(field).count()) {
            rest -= fields.get(field++).count();
        }
        return fields.get(field).name(rest);
    }

    /** Stands at each pool that these rows complete. */
    void visit(Rows rows, Records.Visit visit) throws IOException {
        scenarios.visit(rows, () -> {
            if (scenarios.scenario() != next) {
                throw new IllegalStateException("a summary needs every scenario in order, and lacks " + (next + 1));
            }
            if (next++ % pool == 0) {
                clear();
            }
            add();
            if (next % pool == 0) {
                visit.record();
            }
        });
    }

    private void clear() {
        ok = 0;
        Arrays.fill(sums, 0);
        Arrays.fill(countedSums, 0);
        Arrays.fill(doubtSums, 0);
        Arrays.fill(counts, 0);
    }

    private void add() {
        boolean isOk = scenarios.status() == Status.OK;
        ok += isOk ? 1 : 0;
        int place = 0;
        for (int field = 0; field < fields.size(); field++) {
            Doubts own = doubts.get(field);
            double shared = scenarios.sharedDoubt(own);
            for (int column = 0; column < fields.get(field).count(); column++, place++) {
                double value = scenarios.value(field, column, 0);
                sums[place] += value;
                if ((isOk || withUnstable.get(field)) && Double.isFinite(value)) {
                    countedSums[place] += value;
                    doubtSums[place] += shared + scenarios.ownDoubt(own, field, column, value);
                    counts[place]++;
                }
            }
        }
    }

    /** From 0. */
    long firstScenario() {
        return next - pool;
    }

    double shareOk() {
        return (double) ok / pool;
    }

    /** Not finite unless every scenario of the pool has the number. */
    double ofAll(int column) {
        return sums[column] / pool;
    }

    /** NaN unless a scenario of the pool that counts has the number. */
    double ofCounted(int column) {
        return countedSums[column] / counts[column];
    }

    /** How far off {@link #ofCounted} may be. */
    double doubt(int column) {
        return doubtSums[column] / counts[column];
    }
}
