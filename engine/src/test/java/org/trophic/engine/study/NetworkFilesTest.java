package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trophic.engine.study.SentFiles.describe;
import static org.trophic.engine.study.SentFiles.notes;
import static org.trophic.engine.study.SentFiles.study;
import static org.trophic.engine.study.SentFiles.web;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.setup.Web;

class NetworkFilesTest {
    private static final String VERTICES = "*Vertices 3¶1 Reed 0.1 0.2 ellipse¶2 \"Pond snail\"¶3 \"Pike\" ic Red¶";
    private static final String PROJECT = """
            % An invented pond
            *partition ECO types / pond.dat
            *vertices 5
            1
            1
            1
            3
            5

            *network pond.dat
            *vertices 5
               1 "Reed"
               2 "Pond snail"
               3 "Pike"
               4 "Input"
               5 "Respiration"
            *arcs
               4   1   35.0
               1   5   20.0
               1   2   12.0
               2   3    2.5

            *vector bio-masses / pond.dat
            *vertices 5
            8.0
            2.0
            0.5
            0.0
            0.0
            """;
    private static final String GRAPHML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="v_name" for="node" attr.name="name" attr.type="string"/>
              <key id="d1" for="node" attr.name="Biomass" attr.type="double"><default>2</default></key>
              <key id="d2" for="edge" attr.name="weight" attr.type="double"/>
              <graph id="G" edgedefault="directed">
                <node id="n0"><data key="v_name">Reed</data><data key="d1">8</data></node>
                <edge source="n0" target="n1"><data key="d2">12</data></edge>
                <node id="n1"><data key="v_name"><![CDATA[Pond]]> &#115;nail</data></node>
                <node id="n2"><data key="v_name">Pike</data><data key="d1">0.5</data></node>
                <edge source="n1" target="n2"><data key="d2">2.5</data></edge>
                <edge source="n0" target="n2"><data key="d2">0</data></edge>
              </graph>
            </graphml>
            """;
    private static final String SCOR = """
            AN INVENTED POND; G/M2/YR
              3  3
            Reed
            Pond snail
            Pike
              1  .8000000E+01
              2  .2000000E+01
              3  .5000000E+00
             -1      \\IMPORTS
              1 35.0
             -1
             -1
              1 20.0
             -1
              1  2 1.2e+01
              2  3 2.5
             -1 -1
            """;
    private static final String LINKS = "Reed>Pond snail Pond snail>Pike";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*Arcs¶1 2¶2 3 c Blue¶*Edges",
                "*arcs :1 \"eats\"¶1\t2\t0,5¶1 3 0¶2 3 2",
                "*Arcslist¶1 2¶2 3",
                "*Matrix¶0 1 0¶0 0¶2.5 0 0 0"
            })
    void readsEachFormOfPajek(String links) {
        assertThat(describe(Study.read(web("links: l", VERTICES + links, "")))).isEqualTo(LINKS + " = 1 1 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    *Vertices 3¶*Arcs¶3 1                         | 3>1 = 1 1 1
                    *Vertices 3 1¶1 a¶2 b¶3 c¶*Matrix¶1 1         | a>b a>c = 1 1 1
                    *Vertices 2¶1 a¶2 a¶*Arcs¶1 2                 | a (1)>a (2) = 1 1
                    <graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml> | a>b = 1 1
                    """)
    void namesTheNodes(String file, String expected) {
        assertThat(describe(Study.read(web("links: l", file, "")))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {PROJECT, GRAPHML, SCOR})
    void aNetworkIsItsOwnNodeTable(String file) {
        Study study = study(
                "model: {kind: food-web, links: l, strength: values}",
                "l",
                file.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
        assertThat(describe(study)).isEqualTo(LINKS + " = 8 2 0.5");
        assertThat(((Web.FromLinks) study.setup(0).web()).strengths().at(new double[0]))
                .containsExactly(12, 2.5);
        assertThat(notes(study)).contains("from the resource to the consumer");
        assertThat(describe(Study.read(web("links: l, nodes: l", file, "")))).isEqualTo(LINKS + " = 8 2 0.5");
        assertThat(describe(Study.read(web("links: l, nodes: n", file, "node,B¶Pike,1¶Reed,2¶Pond snail,3"))))
                .isEqualTo(LINKS + " = 1 2 3");
    }

    @Test
    void splitsTheNumbersThatRunTogetherInALargeScorFile() {
        String names =
                IntStream.rangeClosed(1, 120).mapToObj(i -> "sp" + i + "¶").collect(Collectors.joining());
        String file = "Bay¶120100¶" + names + " -1¶ -1¶ -1¶ -1¶  1110 2.5¶110 12 1¶ 12120 1¶119120 1¶ -1";
        assertThat(describe(Study.read(web("links: l", file, ""))))
                .startsWith("sp1>sp110 sp110>sp12 sp12>sp120 sp119>sp120 =");
    }

    @Test
    void linksWithoutADirectionNeedTheStudyToGiveOne() {
        for (String file : new String[] {VERTICES + "*Edges¶1 2¶2 3", GRAPHML.replace("\"directed", "\"undirected")}) {
            assertThatThrownBy(() -> Study.read(web("links: l", file, "")))
                    .hasMessageContainingAll("have no direction", "columns: {resource: source, consumer: target}");
            assertThat(describe(Study.read(
                            web("links: {file: l, columns: {resource: target, consumer: source}}", file, ""))))
                    .startsWith("Pond snail>Reed Pike>Pond snail");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    *Vertices 2¶*Arcs¶1 3                     | l:3: the network has no node '3'
                    *Vertices 2¶*Arcs¶1                       | l:3: a link needs two vertices
                    *Vertices 2¶*Matrix¶0 1 0                 | has 3 values, but needs 4
                    *Vertices 2¶*Arcs¶1 2¶*Vertices 2         | more than one network
                    *Vertices 2¶*Arcs¶1 2¶*Vector b¶*Vertices 3 | has 3 vertices
                    *Vertices 999999999                       | more than the limit
                    *Vertices 2                               | there are no links
                    <?xml version="1.0"?><gexf/>              | not GraphML
                    Creator "igraph"¶Version 1¶graph¶[        | a GML file
                    <graphml><graph><node id="a">             | the XML is damaged
                    <graphml><graph><node id="a"/><edge source="a" target="b"/></graph></graphml> | no node 'b'
                    <graphml><graph><node id="a"><graph/></node></graph></graphml> | a network of its own
                    """)
    void namesTheFault(String file, String message) {
        assertThatThrownBy(() -> Study.read(web("links: l", file, "")))
                .isInstanceOf(StudyException.class)
                .hasMessageContaining(message);
    }

    @Test
    void readsNoEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "Otter");
        String file = GRAPHML.replace(
                        "<graphml ", "<!DOCTYPE graphml [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><graphml ")
                .replace("Pike", "&e;");
        assertThatThrownBy(() -> Study.read(web("links: l", file, "")))
                .isInstanceOf(StudyException.class)
                .hasMessageContaining("DOCTYPE");
    }
}
