package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trophic.engine.study.Landscapes.describe;
import static org.trophic.engine.study.Landscapes.distances;
import static org.trophic.engine.study.Landscapes.landscape;
import static org.trophic.engine.study.Landscapes.links;
import static org.trophic.engine.study.Landscapes.study;
import static org.trophic.engine.study.SentFiles.notes;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys {@code links} and {@code directed}, and rivers. */
class PatchLinksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            patches: 3, links: [[1, 2], [2, 3, 0.5], [1, 3, 0]]                 | - | 1-2 2-3:0.5
            patches: 2, links: [[1, 2], [2, 1], [1, 2]]                         | - | 1-2
            patches: 3, links: [[1, 2, 2], [2, 1, 3], [2, 3, 1]]                | - | 1>2:2 2>1:3 2-3
            patches: 3, links: [[0, 2, 0], [0, 0, 1], [0, 0, 0]]                | - | 1-2:2 2-3
            links: [[0, 2, 0], [0, 0, 1], [0, 3, 0]], directed: true            | - | 1>2:2 2>3 3>2:3
            patches: [A, B, C], links: [{from: c, to: 1, weight: 2}], directed: true | - | C>A:2
            patches: [0, 1, 2], links: [[0, 1], [1, 2]]                         | - | 0-1 1-2
            links: [[Mill, Heath], [heath, Alder]]                              | - | Mill-Heath Heath-Alder
            links: [[3, 2], [1, 2]]                                             | - | 1-2 2-3
            links: [[30, 20], [5, 20]]                                          | - | 5-20 20-30
            patches: 3, topology: line, directed: true                          | - | 1>2 2>3
            patches: 3, topology: ring, directed: true                          | - | 1>2 2>3 3>1
            patches: 2, topology: ring, directed: true                          | - | 1-2
            patches: 4, topology: grid, directed: true                          | - | 1>2 1>3 2>4 3>4
            patches: 3, directed: true                                          | - | 1>2 1>3 2>3
            patches: 3, links: f           | from,to,weight¶1,2,0.5¶1,3,0¶2,3,2             | 1-2:0.5 2-3:2
            patches: 3, links: f           | 1,2,0.5¶2,3,2¶3,1,1                            | 1-2:0.5 1-3 2-3:2
            patches: 3, links: f           | from,to,connected¶1,2,TRUE¶1,3,FALSE           | 1-2
            patches: 3, links: f           | Source,Target¶B,A¶A,C                          | B-A A-C
            patches: [A, B, C], links: f   | Channels¶one;other¶C;B¶A;B                     | A-B B-C
            patches: [A, B, C], links: f   | C,B¶A,B                                        | A-B B-C
            links: {file: f, skip: C}      | from,to¶A,B¶B,C¶B,D                            | A-B B-D
            links: f                       | Var1,Var2,value¶A,A,0¶B,A,2¶A,B,2¶B,B,0        | A-B:2
            links: f                       | upstream,downstream¶A,C¶B,C                    | A>C B>C
            patches: [A, B, C], links: f, directed: true | ,B,C,A¶C,0,0,3¶A,2,0,0¶B,0,0,0   | A>B:2 C>A:3
            patches: [3, 1, 2], links: f   | ,1,2,3¶1,0,1,0¶2,1,0,0¶3,0,0,0                 | 1-2
            patches: [20, 10, 30], links: f | id,10,20,30¶10,0,0,5¶20,0,0,0¶30,5,0,0        | 10-30:5
            links: f                       | ,X10,X20,X30¶10,0,0,5¶20,0,0,1¶30,5,1,0        | 10-30:5 20-30
            links: f                       | ,Mill.pond,B,C¶Mill pond,,,¶B,x,,¶C,,x,        | Mill pond-B B-C
            links: f                       | ,Site 1,Site 2¶Site 1,0,1¶Site 2,1,0           | Site 1-Site 2
            links: f                       | Upstream,Mid,Downstream¶0,1,0¶1,0,1¶0,1,0      | Upstream-Mid Mid-Downstream
            links: f                       | from,to¶Mill,Alder¶Alder.,Far                  | Mill-Alder Alder-Far
            links: f                       | ,0,1,2¶0,0,1,0¶1,1,0,1¶2,0,1,0                 | 1-2 2-3
            links: f                       | no,name,A,B,C¶1,A,0,1,0¶2,B,1,0,1¶3,C,0,1,0    | A-B B-C
            links: f, directed: true       | *Vertices 3¶1 A¶2 B¶3 C¶*Arcs¶3 1 0.5          | C>A:0.5
            """)
    void readsWhoIsLinkedAndHowStrongly(String keys, String file, String links) {
        assertThat(links(landscape(keys, file))).isEqualTo(links);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            patches: 4, links: [[1, 2, 1, 2], [3, 2, 9, 5], [1, 3, 1, 8]] | -
            patches: 4, links: f | from,to,Length (km)¶1,1,0¶1,2,2¶3,2,5¶1,3,8
            patches: 4, links: f | 1,2,1,2¶3,2,9,5¶1,3,1,8¶2,1,1,2
            """)
    void measuresTheShortestWayAlongLinks(String keys, String file) {
        Study study = study(keys, file);
        assertThat(distances(study.setup(0).landscape())).isEqualTo("2 7 ∞ 5 ∞ ∞");
        assertThat(notes(study))
                .contains("which have no link (1): patch 4", "from 2 (patch 1 and patch 2) to 7 (patch 1 and patch 3)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            patches: f | HYRIV_ID,NEXT_DOWN,LENGTH_KM,DIST_DN_KM,CATCH_SKM,UPLAND_SKM¶11,13,2,7,4,4¶12,13,5,7,3,3¶13,14,3,4,2,9¶14,0,4,0,1,10
            patches: f | COMID,toCOMID,LENGTHKM,AreaSqKM¶11,13.0,2,4¶12,13.0,5,3¶13,14.0,3,2¶14,,,1
            patches: f | reach_id,name,flows_to,length¶11,Aa,13,2¶12,Bb,13,5¶13,Aa,14,3¶14,Aa,-1,4
            patches: {file: f, codes: {99: missing}} | reach,downstream,length¶11,13,2¶12,13,5¶13,14,3¶14,99,4
            links: f   | reach,to,length¶11,13,2¶12,13,5¶13,14,3¶14,NA,4
            links: f, patches: [11, 12, 13, 14] | HYRIV_ID,NEXT_DOWN,LENGTH_KM¶14,0,4¶13,14,3¶12,13,5¶11,13,2
            links: f, directed: true | from,to,length¶11,13,2¶12,13,5¶13,14,3¶14,-1,4
            """)
    void readsARiverAsReachesWithTheNextOneDownstream(String keys, String file) {
        assertThat(describe(landscape(keys, file)))
                .isEqualTo("[11, 12, 13, 14] / 11>13 12>13 13>14 / 7 2 5 5 8 3 / 1 1 1 1 / 1 1 1 1 / 1 1 1 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            patches: f                  | reach,to¶0,1¶2,0¶1,              | 0>1 2>0     | 'directed: false' would open them
            patches: f, directed: false | reach,to¶A,B¶B,                  | A-B         | which run both ways
            patches: f, topology: line  | reach,to¶A,C¶B,C¶C,              | A-B B-C     | 'to' gives no links
            patches: f                  | id,name,to¶7,A,9¶8,B,C¶9,C,9     | A>C B>C     | outlets (1): C
            patches: f                  | reach,to,x,y¶A,B,0,0¶B,,3,4      | A>B         | straight lines between the coordinates
            patches: f                  | reach,to,UPLAND_SKM¶A,B,1¶B,,3   | A>B         | 'UPLAND_SKM' is not taken for the area
            patches: f                  | reach,to,area¶A,C,1¶B,C,2¶C,,4   | A>C B>C     | 'area' adds up downstream
            patches: f                  | reach,to¶A,B¶B,¶C,D¶D,¶E,        | A>B C>D     | (2): 2 patches with A; 2 patches with C
            patches: 2, directed: true  | -                                | 1>2         | probably not meant
            patches: 2, links: f        | from,to,flow¶1,2,7               | 1-2         | columns: {weight: flow}
            """)
    void tellsWhatItMadeOfThem(String keys, String file, String links, String note) {
        Study study = study(keys, file);
        assertThat(links(study.setup(0).landscape())).isEqualTo(links);
        assertThat(notes(study)).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            patches: 2, links: [[1, 2, 1], [1, 2, 3]]        | - | links[2]: the link from patch 1 to patch 2 is listed twice | weights 1 and 3
            patches: 2, links: [[1, 2, 1, 4], [2, 1, 1, 5]]  | - | links[2]: the link from patch 2 to patch 1 and the one back | same length
            patches: 2, links: [[1, 1]]                      | - | links[1]: a link joins two different patches               | Remove it
            patches: 2, links: [[1, 2, -1]]                  | - | links[1][3]: expected a number that is not negative        | -1
            patches: 3, links: [[0, 1], [1, 0]]              | - | the matrix has 2 patches, but the landscape has 3          | 'patches'
            patches: [10, 20], links: [[10, 2]]              | - | links[1][2]: there is no patch '2'                         | '20'
            patches: [0, 5], links: [[0, 5], [5, 0]]         | - | could be a matrix or a list                                | {from:
            patches: [Mill, Heath], links: f | from,to¶Mill,Heat                 | f:2: there is no patch 'Heat'              | 'Heath'
            patches: [A, B], links: f        | from,to,weight¶A,B,1¶A,B,2        | f:3: the link from 'A' to 'B' is listed twice | Keep one
            patches: [A, B, C], links: f     | from,to,weight¶A,B,NA¶A,C,1       | f:2: the value under 'weight' is missing   | Fill it in
            patches: [A, B, C], links: f     | ,A,B¶A,0,1¶B,1,0                  | the matrix lacks 'C'                       | a row and a column
            links: f                         | ,A,B,X¶A,0,1,1¶B,1,0,1¶C,1,1,0    | f:1: the column 'X' has no row             | both sides
            links: f                         | Mill,Heath¶Alder,Far              | f:1: the first row could be a header       | header: false
            links: f, directed: true         | from,to¶1,0¶2,0                   | f:2: 0 could be a patch                    | under 'patches'
            patches: 3, links: f             | from,to¶A,B                        | 2 patches are named here                   | List them all
            patches: f | reach,next_down¶1,2¶2,77          | f:3: the reach '2' flows to '77'                      | codes: {77: missing}
            links: f   | reach,next_down¶1,2¶2,77          | f:3: the reach '2' flows to '77'                      | empty the cell
            patches: f | reach,to,length¶A,B,1¶B,C,2¶C,B,3 | f:3: the river runs in a loop: the water of 'B'       | under 'links'
            """)
    void refusesWithThePlaceTheCauseAndTheFix(String keys, String file, String cause, String fix) {
        assertThatThrownBy(() -> study(keys, file))
                .isInstanceOf(StudyException.class)
                .hasMessageContainingAll(cause, fix);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,weight¶1,2,1¶1,2,5",
                "from,to,weight¶1,2,-3",
                "from,to,km¶1,2,NA¶1,2,4",
                "from,to,weight¶1,2,trace"
            })
    void aFlawedWeightOrLengthIsRefusedAtItsRow(String file) {
        assertThatThrownBy(() -> study("patches: 2, links: f", file)).hasMessageMatching("f:[23]: .*");
    }

    @Test
    void theLinksOfASweptTopologyNameThePatchesForAllItsValues() {
        Study study = SentFiles.study(
                Landscapes.MODEL + "landscape: {topology: $t, links: [[A, C], [B, C]]}\nsweep: {t: [links, line]}");
        assertThat(links(study.setup(0).landscape())).isEqualTo("A-C C-B");
        assertThat(study.setup(1).landscape().names()).containsExactly("A", "C", "B");
    }
}
