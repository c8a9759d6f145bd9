package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trophic.engine.study.Landscapes.describe;
import static org.trophic.engine.study.Landscapes.distances;
import static org.trophic.engine.study.Landscapes.landscape;
import static org.trophic.engine.study.Landscapes.study;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The key {@code distances}. */
class PatchDistancesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                ",A,B,C,D¶A,0,1,2,3¶B,1,0,4,5¶C,2,4,0,6¶D,3,5,6,0",
                "Distances¶site,A,B,C,D¶A,0¶B,1,0¶C,2,4,0¶D,3,5,6,0",
                ",A,B,C,D¶A,,,,¶B,1,,,¶C,2,4,,¶D,3,5,6,",
                ",A,B,C,D¶A,-,1,2,3¶B,-,-,4,5¶C,-,-,-,6¶D,-,-,-,-",
                ",A,B,C,D¶A,0,1,2,3¶B,0,0,4,5¶C,0,0,0,6¶D,0,0,0,0",
                ",A,B,C¶B,1,,¶C,2,4,¶D,3,5,6",
                ",B,C,D¶A,1,2,3¶B,,4,5¶C,,,6",
                ",A,B,C¶A¶B,1¶C,2,4¶D,3,5,6",
                "  A B C¶B 1    ¶C 2 4  ¶D 3 5 6",
                "  1 2 3¶2 1    ¶3 2 4  ¶4 3 5 6",
                "A,B,C,D¶0,1,2,3¶1,0,4,5¶2,4,0,6¶3,5,6,0",
                "A B C D¶A 0 1 2 3¶B 1 0 4 5¶C 2 4 0 6¶D 3 5 6 0",
                "A,0¶B,1,0¶C,2,4,0¶D,3,5,6,0",
                ",V1,V2,V3,V4¶1,0,1,2,3¶2,1,0,4,5¶3,2,4,0,6¶4,3,5,6,0",
                "0,1,2,3¶1,0,4,5¶2,4,0,6¶3,5,6,0",
                "0¶1,0¶2,4,0¶3,5,6,0",
                ",A,B,C,D¶A,0,1,2,3¶B,1,0,4,5¶C,2,4,0,6¶D,3,5,6,0¶Total,6,10,12,14",
                "1¶2,4¶3,5,6",
                "NA,NA,NA,NA¶1,NA,NA,NA¶2,4,NA,NA¶3,5,6,NA",
                ",1,2,3¶,,4,5¶,,,6",
                "NA,1,2,3¶NA,NA,4,5¶NA,NA,NA,6¶NA,NA,NA,NA",
                "from,to,distance¶A,B,1¶A,C,2¶A,D,3¶C,B,4¶B,D,5¶D,C,6¶B,A,1¶A,A,0"
            })
    void readsAFileInAnyLayoutWithOrWithoutThePatches(String file) {
        assertThat(distances(landscape("distances: f", file))).isEqualTo("1 2 3 4 5 6");
        assertThat(distances(landscape("patches: [A, B, C, D], distances: f", file)))
                .isEqualTo("1 2 3 4 5 6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            distances: [[0, 1, 2], [1, 0, 3], [2, 3, 0]]  | -
            distances: [[0], [1, 0], [2, 3, 0]]           | -
            distances: [[1], [2, 3]]                      | -
            distances: [[], [1], [2, 3]]                  | -
            distances: [[1, 2], [3]], patches: 3          | -
            distances: [[0, 1, 2], [~, 0, 3], [~, ~, 0]]  | -
            distances: f, patches: [A, B, C]              | ,B,C,A¶C,3,0,2¶A,1,2,0¶B,0,3,1
            distances: f, patches: [A, B, C]              | ,C,A,B¶C,0,0,0¶A,2,0,0¶B,3,1,0
            distances: f, patches: [30, 10, 20]           | id,10,20,30¶10,0,3,1¶20,3,0,2¶30,1,2,0
            distances: f, patches: [2, 0, 1]              | ,0,1,2¶0,0,3,1¶1,3,0,2¶2,1,2,0
            distances: f, patches: 3                      | ,1,2¶1,,3¶2,3,
            distances: {file: f, skip: X}                 | ,A,X,B,C¶A,0,9,1,2¶X,9,0,9,9¶B,1,9,0,3¶C,2,9,3,0
            distances: f, patches: [{x: 0, y: 0}, {x: 7, y: 0}, {x: 9, y: 0}] | 1¶2,3
            """)
    void matchesThemToThePatches(String keys, String file) {
        assertThat(distances(landscape(keys, file))).isEqualTo("1 2 3");
    }

    @Test
    void theyNameThePatchesForTheOtherKeys() {
        assertThat(describe(landscape("distances: f, links: [[C, A]], area: {B: 2}", ",A,B¶B,1¶C,2,3")))
                .isEqualTo("[A, B, C] / A-C / 1 2 3 / 1 2 1 / 1 1 1 / 1 1 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            distances: f | ,A,B¶A,0,1¶B,2,0                 | f:3: the distance between 'B' and 'A' is 2 here, but 1 above
            distances: f | ,A,B,C¶A,0,1,2¶B,1,0,3¶C,0,3,0   | f:4: the distance between 'C' and 'A' is 0 here
            distances: f | ,A,B¶A,0,-1¶B,-1,0               | f:2: column 3: expected a number that is not negative
            distances: f | ,A,B¶A,1,0.5¶B,0.5,1             | f:2: the distance of 'A' from itself is 1
            distances: f | ,A,B,C¶A,0¶B,1,0¶C,-,3,0         | f:4: the distance between 'A' and 'C' is missing
            distances: f | ,A,B,X¶A,0,1,2¶B,1,0,3¶C,2,3,0   | f:1: the column 'X' has no row
            distances: f | ,1,2¶1,,3¶2,3,                   | f:1: the first row could hold the names
            distances: f | from,to,km¶A,B,1¶A,C,2           | the distance between 'B' and 'C' is missing
            distances: f, patches: [A, B] | ,A,B,C¶A,0,1,2¶B,1,0,3¶C,2,3,0 | f:4: there is no patch 'C'
            distances: [[0, 1], [2, 0]]             | - | distances[2]: the distance between patch 2 and patch 1 is 2
            distances: [[0, 1], [1, 0]], patches: 3 | - | the matrix has 2 patches, but the landscape has 3
            distances: [[5]], links: [[A, B]]       | - | their order is unclear
            """)
    void refusesWithThePlaceAndTheCause(String keys, String file, String cause) {
        assertThatThrownBy(() -> study(keys, file))
                .isInstanceOf(StudyException.class)
                .hasMessageContaining(cause);
    }
}
