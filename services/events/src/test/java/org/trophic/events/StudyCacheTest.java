package org.trophic.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

class StudyCacheTest {
    @Test
    void keepsTheStudiesInUseAndOnlySoManyOthers() {
        StudyCache cache = new StudyCache();
        Study busy = cache.read(source("busy"));
        List<Study> others = new ArrayList<>();
        for (int other = 0; other < 60; other++) {
            others.add(cache.read(source("other" + other)));
            assertThat(cache.read(source("busy"))).isSameAs(busy);
        }
        assertThat(others)
                .filteredOn(study -> cache.read(study.source()).equals(study))
                .hasSizeLessThanOrEqualTo(32);
    }

    @Test
    void tellsOneTextApartByWhatWasResolved() {
        StudyCache cache = new StudyCache();
        Study study = cache.read(source("one"));
        byte[] other = study.withOutputs(Set.of(Output.BIOMASS)).resolution();
        assertThat(cache.reopen(study.source(), study.resolution()).outputs()).containsExactly(Output.SYNCHRONY);
        assertThat(cache.reopen(study.source(), other).outputs()).containsExactly(Output.BIOMASS);
        assertThat(cache.reopen(study.source(), other.clone())).isSameAs(cache.reopen(study.source(), other));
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
