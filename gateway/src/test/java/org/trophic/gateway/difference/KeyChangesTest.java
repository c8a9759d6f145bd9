package org.trophic.gateway.difference;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.study.StudySource;

class KeyChangesTest {
    @Test
    void commentsLayoutAndSpellingDoNotCount() {
        String yaml = """
                # The lake
                description: >
                  Two   lines
                  of text
                model:
                  kind: 'food-chain' # for now
                  ea: &rate 1e-2
                  ma: *rate
                noise:
                  - species: 1
                    patch: all
                """;
        String json = """
                {"noise": [{"patch": "all", "species": 1.0}], "description": "Two lines of text",
                 "model": {"ma": 0.010, "ea": 0.01, "kind": "food-chain"}}
                """;
        assertThat(described(yaml, json)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model: {ea: 1, ma: 2}         | model: {ea: 1e1, ma: 2}    | model.ea: <1> to <1e1>
            model: {ea: 1}                | model: {ea: 1, r: 2}       | model.r:  to <2>
            {seed: 1, pulse: {size: 2}}   | seed: 1                    | pulse: <{size: 2}> to
            rate: 1                       | rate: {2: 1}               | rate: 1 to <{2: >1<}>
            d: [0.1, 1, 10]               | d: [0.1, 2, 10, 100]       | d: [0.1, <1>, 10] to [0.1, <2>, 10<, 100>]
            name: A deep lake             | name: A shallow lake       | name: A <deep> lake to A <shallow> lake
            noise: [{species: 1, z: 1}]   | noise: [{z: 0, species: 1}] | noise: [{species: 1, z: <1>}] to [{species: 1, z: <0>}]
            seed: 9007199254740992        | seed: 9007199254740993     | seed: <9007199254740992> to <9007199254740993>
            patches: ["01"]               | patches: ["1"]             | patches: [<"01">] to [<"1">]
            """)
    void namesTheKeyAndMarksTheWords(String study, String other, String expected) {
        assertThat(described(study, other)).containsExactly(expected);
    }

    @Test
    void theOrderOfTheVariablesCounts() {
        assertThat(changes("sweep: {a: [1], b: [2]}", "sweep: {b: [2], a: [1]}").listed())
                .extracting(KeyChange::key)
                .containsExactly("sweep (order)");
    }

    @Test
    void aLongValueIsCutDownToItsChanges() {
        String study = list(900, Integer::toString);
        String other = list(900, index -> index == 100 || index == 800 ? "x" : Integer.toString(index));
        assertThat(shown(changes(study, other).listed().get(0).otherValue()))
                .matches("….{1,50}99, <x>, 101.{1,50}….{1,50}799, <x>, 801.{1,50}…");
    }

    @Test
    void theAnswerIsShortHoweverMuchDiffers() {
        KeyChange change = changes(list(100_000, index -> "a" + index), list(100_000, index -> "b" + index))
                .listed()
                .get(0);
        assertThat(shown(change.value())).startsWith("[<a0, a1").endsWith("…>").hasSizeLessThan(500);

        KeyChanges many = changes(
                IntStream.range(0, 300).mapToObj(index -> "k" + index + ": 1\n").collect(joining()), "k0: 1");
        assertThat(many.listed()).hasSize(100);
        assertThat(many.count()).isEqualTo(299);
    }

    private static String list(int length, IntFunction<String> item) {
        return IntStream.range(0, length).mapToObj(item).collect(joining(", ", "d: [", "]"));
    }

    private static KeyChanges changes(String study, String other) {
        return new KeyChanges(StudySource.of("a.yaml", study), StudySource.of("b.yaml", other));
    }

    private static List<String> described(String study, String other) {
        return changes(study, other).listed().stream()
                .map(change ->
                        (change.key() + ": " + shown(change.value()) + " to " + shown(change.otherValue())).strip())
                .toList();
    }

    private static String shown(List<KeyChange.Piece> pieces) {
        return pieces.stream()
                .map(piece -> piece.changed() ? "<" + piece.text() + ">" : piece.text())
                .collect(joining());
    }
}
