package org.trophic.events;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

class StudyCacheTest {
    @Test
    void keepsTheStudiesInUseAndForgetsTheRest() {
        StudyCache cache = new StudyCache();
        Study idle = cache.read(source("idle"));
        Study busy = cache.read(source("busy"));
        for (int other = 0; other < 40; other++) {
            cache.read(source("other" + other));
            assertThat(cache.read(source("busy"))).isSameAs(busy);
        }
        assertThat(cache.read(source("idle"))).isNotSameAs(idle);
    }

    private static StudySource source(String name) {
        return StudySource.of("study.yaml", """
                name: %s
                model: {kind: food-chain, levels: 2, ea: 2, ma: 1}
                landscape: {patches: 2}
                dispersal: {rate: $d}
                noise: [{species: 1, patch: 1}]
                sweep:
                  d: {from: 1, to: 2, points: %s}
                outputs: [synchrony]
                """.formatted(name, 2));
    }
}
