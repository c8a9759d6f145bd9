package org.trophic.gateway.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PaceTest {
    @Test
    void theFirstBatchesAreTimedFromTheStart() {
        assertThat(Pace.batchesPerSecond(new double[0], 3)).isEmpty();
        assertThat(Pace.batchesPerSecond(new double[] {0, 0.001}, 4)).hasValue(0.5);
    }

    @Test
    void anOutageIsForgotten() {
        double[] ages = DoubleStream.concat(steady(20, 0, 0.25), steady(200, 3600, 0.25))
                .toArray();
        assertThat(Pace.batchesPerSecond(ages, 4000)).hasValue(4);
    }

    @Test
    void slowBatchesAreStillMeasured() {
        assertThat(Pace.batchesPerSecond(steady(20, 0, 100).toArray(), 9000)).hasValue(0.01);
    }

    @Test
    void theRateFallsWhileNothingArrives() {
        assertThat(Pace.batchesPerSecond(steady(200, 78, 0.25).toArray(), 9000)).hasValue(0.1);
    }

    private static DoubleStream steady(int count, double newest, double interval) {
        return DoubleStream.iterate(newest, age -> age + interval).limit(count);
    }
}
