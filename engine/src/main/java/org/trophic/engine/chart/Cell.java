package org.trophic.engine.chart;

import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.batch.Status;
import org.trophic.engine.numeric.Tally;

/** One point of a chart, gathered over the replicates of its scenario. */
final class Cell {
    /** The letter of each status, the most telling first: a cell shows the first that any of its replicates has. */
    private static final String LETTERS = "ouif.";

    /** Scenarios count from 0. */
    final long firstScenario;

    final Tally values = new Tally();

    /** Its place in the field's block, if it {@link #exists}. */
    final int entry;

    private final int timeIndex;
    private int rank = LETTERS.length() - 1;
    private long shownScenario;
    private int ok;
    private double time = Double.NaN;

    /** Over the replicates that count and have the number, and only where crossings are looked for. */
    private double curveSum;

    private double doubtSum;
    private int curveNumbers;

    /** {@code indices} says which number of the field it is. Its {@code entry} is -1 if this scenario lacks it. */
    Cell(long firstScenario, int[] indices, int entry) {
        this.firstScenario = firstScenario;
        shownScenario = firstScenario;
        this.entry = entry;
        timeIndex = indices.length == 0 ? 0 : indices[0]; // a coordinate is always that of a field's slowest dimension
    }

    /** If {@code withUnstable}, a number that holds for an unstable scenario counts too. */
    void add(Rows rows, int row, String field, @Nullable String clock, boolean withUnstable) {
        Status status = rows.batch.outcomes().status(row);
        int newRank = LETTERS.indexOf(status.label().charAt(0));
        boolean shown = newRank < rank || (newRank == rank && rows.scenario(row) < shownScenario);
        if (shown) {
            rank = newRank;
            shownScenario = rows.scenario(row);
        }
        ok += status == Status.OK ? 1 : 0;
        Group group = rows.group(row);
        if (group == null || !exists() || !(withUnstable || status == Status.OK)) {
            return;
        }
        double value = group.block(field).get(entry, rows.lane(row));
        if (Double.isFinite(value)) {
            values.add(value);
        }
        if (shown && clock != null) {
            time = group.block(clock).get(timeIndex, rows.lane(row));
        }
    }

    /** Whether its scenario has this number. */
    boolean exists() {
        return entry >= 0;
    }

    void addToCurve(double value, double doubt) {
        curveSum += value;
        doubtSum += doubt;
        curveNumbers++;
    }

    /** NaN without a number. */
    double onCurve() {
        return curveSum / curveNumbers;
    }

    /** How far off {@link #onCurve} may be. */
    double doubt() {
        return doubtSum / curveNumbers;
    }

    char letter() {
        return LETTERS.charAt(rank);
    }

    /** The scenario that stands for the cell, from 1. */
    int number() {
        return Math.toIntExact(shownScenario + 1);
    }

    int ok() {
        return ok;
    }

    double time() {
        return time;
    }
}
