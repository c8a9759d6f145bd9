package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trophic.engine.study.SentFiles.describe;
import static org.trophic.engine.study.SentFiles.notes;
import static org.trophic.engine.study.SentFiles.study;
import static org.trophic.engine.study.SentFiles.web;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Results;
import org.trophic.engine.setup.Web;

/** What a study can say about its files, and what the files give to each kind of model. */
class FileKeysTest {
    private static final String CHAIN = "resource,consumer\nReed,Snail\nSnail,Pike\n";
    private static final String TRAITS = """
            Taxon name,Body mass (g),Abundance (ind/m2),Metabolic type,Assimilation efficiency,r
            Reed,0.001,8000,primary producer,50%,1.5
            Snail,0.25,8,invertebrate,0.75,-0.25
            Pike,250,0.002,ectotherm vertebrate,NA,-0.5
            """;
    private static final String PLAIN_TRAITS = """
            node,M,N,category,efficiency
            Reed,0.001,8000,producer,0.5
            Snail,0.25,8,invertebrate,0.75
            Pike,250,0.002,vert.ecto,
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    columns: {resource: Target, consumer: Source} | Source,Target¶b,a¶c,b              | a>b b>c = 1 1 1
                    columns: {resource: Food}                     | Food,Predator name¶a,b             | a>b = 1 1
                    columns: {resource: predator, consumer: prey} | prey,predator¶a,b                  | b>a = 1 1
                    header: false, columns: {resource: column B, consumer: column 3} | ,a,b¶,b,c       | a>b b>c = 1 1 1
                    header: true, columns: {resource: column 1, consumer: column 2}  | i,j¶1,2         | 1>2 = 1 1
                    columns: {link: seen}                         | prey,predator,seen¶a,b,1¶b,c,0     | a>b = 1 1 1
                    skip: [value]                                 | prey,predator,value¶a,b,1¶b,c,0    | a>b b>c = 1 1 1
                    where: {web: B}                               | prey,predator,web¶a,b,A¶c,d,B      | c>d = 1 1
                    skip: [web]                                   | prey,predator,web¶a,b,A¶c,d,B      | a>b c>d = 1 1 1 1
                    cells: B2:D4                                  | 9,9,9,9,9¶9,,b,c,9¶9,a,1,0,9¶9,b,0,1¶9 | a>b b>c = 1 1 1
                    cells: B:C                                    | x,prey,predator¶y,a,b              | a>b = 1 1
                    skip: [c, row 3, column D]                    | ,b,c,b¶a,1,1,1¶a,0,0,1¶b,0,1,0     | a>b = 1 1
                    skip: [into c]                                | prey,predator¶a,c¶c,b              | c>b = 1 1 1
                    keep: [Import]                                | ,b¶a,1¶Import,1                    | a>b Import>b = 1 1 1
                    codes: {-1: link, '?': none}                  | ,b,c¶a,-1.0,?¶b,?,1                | a>b b>c = 1 1 1
                    codes: {-1: none}                             | ,b,c¶a,1,-1¶b,0,1                  | a>b b>c = 1 1 1
                    columns: {name: Latin}                        | Name,Latin,a,b¶a,A,0,1¶b,B2,0,0    | A>B2 = 1 1
                    columns: {biomass: Stock}, skip: [Depth]      | ,a,b,Export,Stock,Depth¶a,0,2,1,8,1¶b,0,0,1,3,1 | a>b = 8 3
                    separator: semicolon                          | prey;predator¶a,1,2;b,1,2¶a,1,2;c,1,2 | a,1,2>b,1,2 a,1,2>c,1,2 = 1 1 1
                    """)
    void overridesAGuessAboutLinks(String keys, String links, String expected) {
        assertThat(describe(Study.read(web("links: {file: l, " + keys + "}", links, ""))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    columns: {name: Who, id: Tag, biomass: Stock} | Who,Tag,biomass,Stock¶Reed,a,1,8¶Snail,b,1,2¶Pike,c,1,3 | Reed>Snail Snail>Pike = 8 2 3
                    columns: {mass: w, abundance: k} | node,w,k¶a,2,4¶b,1,2¶c,1,3                | a>b b>c = 8 2 3
                    decimal: point                   | node,biomass¶a,"1,250"¶b,2¶c,3            | a>b b>c = 1250 2 3
                    decimal: comma                   | node,biomass¶a,"1,250"¶b,2.000¶c,3        | a>b b>c = 1.25 2000 3
                    codes: {-999: missing, <1: 0.5}  | node,biomass,M,N¶a,-999,2,4¶b,<1,1,1¶c,3,, | a>b b>c = 8 0.5 3
                    skip: [c]                        | node,biomass¶a,8¶b,2¶c,                   | a>b = 8 2
                    where: {year: 2020}              | node,year,biomass¶a,2019,1¶a,2020,8¶b,2020,2¶c,2020,3 | a>b b>c = 8 2 3
                    """)
    void overridesAGuessAboutNodes(String keys, String nodes, String expected) {
        String model = "links: l, nodes: {file: n, " + keys + "}";
        assertThat(describe(Study.read(web(model, "prey,predator¶a,b¶b,c", nodes))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    skip: [Improt]                        | model.links.skip[1]: no row or column is called 'Improt'
                    keep: [Otter]                         | no row or column is called 'Otter'
                    columns: {resource: Fod}              | the table has no column 'Fod'. Did you mean 'Food'?
                    columns: {resorce: Food}              | Did you mean 'resource'?
                    columns: {biomass: B}                 | model.links.columns.biomass: no such column is read from this file
                    columns: {resource: prey, consumer: prey} | two columns
                    columns: {resource: column 1, consumer: column 2} | 'header: true' or 'header: false'
                    where: {Food: moss}                   | no row has 'moss'
                    where: {site: A}                      | a column 'site'
                    cells: C3:A1                          | expected a range of cells
                    cells: K20:M30                        | these cells are empty
                    codes: {-1: yes}                      | Expected one of: link, none, missing
                    """)
    void refusesAnOverrideThatDoesNotFit(String keys, String message) {
        assertThatThrownBy(() -> Study.read(web("links: {file: l, " + keys + "}", "prey,predator,Food¶a,b,c", "")))
                .isInstanceOf(StudyException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aNumberInAWorkbookNeverHasThousandsMarks() {
        byte[] nodes = SentFiles.workbook(Map.of("Sheet1", "node,biomass\nReed,1.125\nSnail,2\nPike,3"));
        assertThatThrownBy(() -> study(
                        "model: {kind: food-web, links: l, nodes: {file: n, decimal: comma}}", "l", CHAIN, "n", nodes))
                .hasMessageContaining("decimal: point");
    }

    @Test
    void theLinksOfTheStudyItselfAreNeverLeftOut() {
        assertThat(describe(Study.read(web("links: [[Input, a]], nodes: n", "", "node¶Input¶a¶Export"))))
                .isEqualTo("Input>a = 1 1");
    }

    @Test
    void aLinkOfUnknownSizeIsNoStrength() {
        String matrix = ",b,c¶a,<0.01,0¶b,0,0.5";
        assertThatThrownBy(() -> Study.read(web("links: l, strength: values", matrix, "")))
                .hasMessageContaining("codes: {'<0.01': 0.001}");
        Study study = Study.read(web("links: {file: l, codes: {<0.01: 0.005}}, strength: values", matrix, ""));
        assertThat(((Web.FromLinks) study.setup(0).web()).strengths().at(new double[0]))
                .containsExactly(0.005, 0.5);
    }

    @Test
    void takesGrowthFromTheNodeTable() {
        Study study = study("model: {kind: food-web, links: l, nodes: n, growth: r}", "l", CHAIN, "n", TRAITS);
        assertThat(describe(study)).isEqualTo("Reed>Snail Snail>Pike = 1.5 -0.25 -0.5");
        assertThat(((Web.FromLinks) study.setup(0).web()).vitals().observed()).isFalse();
        assertThatThrownBy(
                        () -> study("model: {kind: food-web, links: l, nodes: n, growth: rr}", "l", CHAIN, "n", TRAITS))
                .hasMessageContaining("Did you mean 'r'?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b,r\na,-1,-0.5,2\nb,0.25,-1,0.5",
                ",r,b,a\na,2,-0.5,-1\nb,0.5,-1,0.25\nTotal,2.5,-1.5,-0.75",
                "\"a\" \"b\" \"r\"\n\"a\" -1 -0.5 2\n\"b\" 0.25 -1 0.5"
            })
    void takesGrowthFromBesideAMatrix(String matrix) {
        String yaml = "outputs: [biomass, jacobian]\nmodel: {kind: food-web, interactions: ";
        assertThat(Results.of(study(yaml + "m, growth: r}", "m", matrix)).get(0).get("jacobian"))
                .isNotNull()
                .isEqualTo(Results.one(yaml + "[[-1, -0.5], [0.25, -1]], growth: [2, 0.5]}")
                        .get("jacobian"));
        assertThatThrownBy(() -> study(yaml + "m}", "m", matrix)).hasMessageContaining("add 'growth: r'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kind: food-web, strength: metabolic", "kind: bioenergetic"})
    void looseHeadersServeEveryKindOfModel(String kind) {
        String yaml = "model: {" + kind + ", links: l, nodes: n}";
        assertThat(study(yaml, "l", CHAIN, "n", TRAITS).setup(0).web())
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(study(yaml, "l", CHAIN, "n", PLAIN_TRAITS).setup(0).web());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    kind: food-web, links: l, nodes: n                      | true
                    kind: food-web, links: l, nodes: n, strength: 0.1       | true
                    kind: food-web, links: l, nodes: n, strength: metabolic | false
                    kind: food-web, links: [[Reed, Snail, 1], [Snail, Pike, 2]], nodes: n | false
                    kind: food-web, links: l, nodes: {file: n, skip: [N]}   | false
                    kind: bioenergetic, links: l, nodes: n                  | false
                    """)
    void suggestsAnEnergyBudgetWhereItCouldBeHad(String model, boolean suggested) {
        Study study = study("model: {" + model + "}", "l", CHAIN, "n", PLAIN_TRAITS);
        assertThat(notes(study).contains("'strength: metabolic'")).isEqualTo(suggested);
    }

    @Test
    void anOverrideMayBeSweptAndIsStored() {
        Study study = study(
                "model: {kind: food-web, links: {file: l, where: {web: $web}}, nodes: n, growth: r}\nsweep: {web: [A, B]}",
                "l",
                "prey,predator,web\nReed,Snail,A\nSnail,Pike,B\n",
                "n",
                TRAITS);
        Study stored =
                Study.reopen(new StudySource("study.yaml", study.source().content(), Map.of()), study.resolution());
        assertThat(describe(stored)).isEqualTo("Reed>Snail = 1.5 -0.25 -0.5");
        assertThat(((Web.FromLinks) stored.setup(1).web()).links()).containsExactly(new Web.Link(1, 2));
    }
}
