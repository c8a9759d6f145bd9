package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trophic.engine.study.Landscapes.describe;
import static org.trophic.engine.study.Landscapes.links;
import static org.trophic.engine.study.Landscapes.study;
import static org.trophic.engine.study.SentFiles.notes;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Links;
import org.trophic.engine.study.stored.Edition;
import org.trophic.engine.study.stored.Resolution;

/** A stored landscape keeps the meaning that it had in its edition. */
class StoredLandscapesTest {
    private static final String WEIGHTED = "from,to,weight,length¶1,2,0.5,7¶1,3,0,7";

    @Test
    void theFirstEditionTakesEveryRowForALink() {
        Study stored = Study.reopen(Landscapes.source("patches: 4, links: f", WEIGHTED), new byte[0]);
        assertThat(links(stored.setup(0).landscape())).isEqualTo("1-2 1-3");
        assertThat(stored.setup(0).landscape().links()).isSameAs(Links.ALIKE);
        assertThat(notes(stored)).doesNotContain("isolated");
    }

    @Test
    void theSecondEditionKeepsItsPairs() {
        Study today = study("patches: 3, links: f", WEIGHTED);
        assertThat(links(today.setup(0).landscape())).isEqualTo("1-2:0.5");
        byte[] resolution = Resolution.encode(
                new Resolution.Summary(
                        Edition.SECOND,
                        Map.of("biomass", List.of("biomass")),
                        List.of(),
                        List.of(today.shape()),
                        List.of()),
                Map.of("0:landscape.links", new int[][] {{0, 1}, {1, 0}, {0, 1}}));
        Landscape stored = Study.reopen(Landscapes.source("patches: 3, links: f"), resolution)
                .setup(0)
                .landscape();
        assertThat(describe(stored)).isEqualTo("[] / 1-2 / 1 ∞ ∞ / 1 1 1 / 1 1 1 / 1 1 1");
        assertThat(stored.links()).isSameAs(Links.ALIKE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            patches: f, links: [[8, 7]], area: {B: 9} | id,name,lat,lon,area,gamma,omega¶7,A,1,2,3,4,5¶8,B,6,7,,9,10 | -
            patches: f, links: g       | name,x,y¶A,0,0¶B,3,4            | from,to,weight,length¶B,A,0.5,2
            patches: f                 | reach,to,length,area¶A,B,2,5¶B,,,4 | -
            links: f                   | reach,next_down¶7,8¶8,0         | -
            links: f, distances: g, directed: true | ,B,A¶B,0,2¶A,0,0    | ,A,B¶A,0,7¶B,7,0
            distances: f               | from,to,distance¶A,B,3          | -
            links: f                   | *Vertices 3¶1 A¶2 B¶3 C¶*Edges¶1 2 4 | -
            patches: 2, links: f       | from,to,weight¶1,2,1¶2,1,5      | -
            """)
    void theThirdEditionNeedsNoFiles(String keys, String first, String second) {
        Study study = study(keys, first, second);
        Study stored = Study.reopen(Landscapes.source(keys), study.resolution());
        assertThat(describe(stored.setup(0).landscape()))
                .isEqualTo(describe(study.setup(0).landscape()));
        assertThat(stored.notes()).isEqualTo(study.notes());
        assertThat(stored.resolution()).isEqualTo(study.resolution());
    }
}
