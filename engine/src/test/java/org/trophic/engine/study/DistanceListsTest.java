package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trophic.engine.study.Landscapes.distances;
import static org.trophic.engine.study.Landscapes.landscape;
import static org.trophic.engine.study.Landscapes.study;
import static org.trophic.engine.study.SentFiles.notes;
import static org.trophic.engine.study.SentFiles.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.Results;

/** Distances as lists, and pairs that no way joins. */
class DistanceListsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -                                       | 1 2 5¶1 3 6¶2 3 7
            -                                       | 0,1,5¶0,2,6¶1,2,7
            -                                       | 1.0 2.0 5.0¶1.0 3.0 6.0¶2.0 3.0 7.0
            -                                       | `# all three pairs¶A	B	5¶A	C	6¶C	B	7`
            -                                       | von,nach,Weg¶A,B,5¶A,C,6¶B,C,7
            -                                       | OriginID,DestinationID,Total_Length¶1,2,5¶1,3,6¶2,3,7
            name¶A¶B¶C                              | OBJECTID,IN_FID,NEAR_FID,NEAR_DIST,NEAR_RANK¶1,0,1,5,1¶2,0,2,6,2¶3,1,2,7,2¶4,1,0,5,1
            OBJECTID,id,name¶3,1,A¶1,2,B¶2,3,C      | IN_FID,NEAR_FID,NEAR_DIST¶3,1,5¶3,2,6¶1,2,7
            `30	1.5¶10	2¶20	3`                    | `30	10	5¶20	30	6¶10	20	7`
            """)
    void readsAListWithOrWithoutAHeader(String patches, String list) {
        assertThat(distances(landscape((patches.equals("-") ? "" : "patches: f, ") + "distances: g", patches, list)))
                .isEqualTo("5 6 7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            distances: f                                  | ,A,B,C¶A,0,5,Inf¶B,5,0,Inf¶C,Inf,Inf,0
            distances: {file: f, codes: {-1: none}}       | ,A,B,C¶A,0,5,-1¶B,5,0,-1.0¶C,-1,-1,0
            distances: {file: f, codes: {0: none}}        | ,A,B,C¶A,0,5,0¶B,5,0,0¶C,0,0,0
            distances: {file: f, codes: {-1: none}}       | A B 5¶A C -1¶B C -1
            distances: {file: f, codes: {missing: none}}, patches: [A, B, C] | A,B,5
            distances: [[5], [inf, .inf]], patches: [A, B, C] | -
            """)
    void aPairWithNoWayIsNotLinked(String keys, String file) {
        Study study = study(keys, file);
        Study stored = Study.reopen(Landscapes.source(keys), study.resolution());
        assertThat(Landscapes.describe(stored.setup(0).landscape())).startsWith("[A, B, C] / A-B / 5 ∞ ∞ /");
        assertThat(notes(study)).contains("no way leads between 2 of the 3 pairs");
    }

    @Test
    void nobodyTakesAWayThatDoesNotExist() {
        JsonNode result = Results.one("""
                model: {kind: food-chain, levels: 1, ea: 1, ma: 1}
                landscape: {distances: [[1], [inf, 1]]}
                dispersal: {rate: 1, reach: 2, mortality: 0.1, kernel: {kind: power, scale: 1, exponent: 0}}
                outputs: [jacobian]
                """);
        assertThat(Results.matrix(result, "/jacobian")[0][2]).isZero();
        assertThat(Results.matrix(result, "/jacobian")[0][1]).isPositive();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            distances: f                  | 1 2 5¶1 3 -1¶2 3 7            | codes: {-1: none}
            distances: f                  | 1 2 5¶1 3 6                   | codes: {missing: none}
            distances: f                  | 1 2 5¶2 1 Inf                 | is infinite here, but 5 above
            distances: f, links: [[1, 3]] | 1 2 5¶1 3 Inf¶2 3 7           | patch 1 and patch 3 are linked, but no way
            distances: f                  | from,to,eucDist,lcDist¶1,2,5,6 | both 'eucDist' and 'lcDist'
            patches: f                    | 30,1.5¶10,2                   | found no header
            """)
    void refusesWithTheCauseOrTheFix(String keys, String file, String message) {
        assertThatThrownBy(() -> study(keys, file)).hasMessageContaining(message);
    }

    @Test
    void warnsOfDistancesThatWouldBecomeWeights() {
        assertThat(warnings(study("links: f", "1 2 3.5¶1 3 4¶2 3 0.8"))).contains("put the file under 'distances'");
        assertThat(warnings(study("links: f", "1 2 0.35¶1 3 0.4¶2 3 0.8"))).isEmpty();
    }
}
