package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Results;
import org.trophic.engine.setup.Output;

/** Keeps the published JSON Schema true to the reader. */
class SchemaTest {
    private static final YAMLMapper YAML = new YAMLMapper();
    private static final String CHAIN = "model: {kind: food-chain, levels: 2, ea: 1, ma: 1}\n";

    private static JsonNode schema() throws IOException {
        return YAML.readTree(Path.of("../docs/study.schema.json").toFile());
    }

    private static JsonSchema validator() throws IOException {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(schema());
    }

    static List<Path> studies() throws IOException {
        try (Stream<Path> examples = Files.list(Path.of("../examples"));
                Stream<Path> reference = Files.walk(Path.of("src/test/resources/reference"))) {
            return Stream.concat(examples, reference)
                    .filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void acceptsEveryExample(Path study) throws IOException {
        assertThat(validator().validate(YAML.readTree(study.toFile()))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name: no model",
                CHAIN + "outputs: [synchronie]",
                CHAIN + "landscape: {patchs: 2}",
                CHAIN + "dispersal: {rate: fast}"
            })
    void refusesWhatTheReaderRefuses(String study) throws IOException {
        assertThatThrownBy(() -> Results.study(study)).isInstanceOf(StudyException.class);
        assertThat(validator().validate(YAML.readTree(study))).isNotEmpty();
    }

    @Test
    void knowsEveryPartOfAnOutput() throws IOException {
        List<String> parts = Stream.of(Output.values())
                .flatMap(output -> output.fields().stream())
                .flatMap(field -> Stream.of(field.name(), field.name().replaceFirst("\\.[^.]*$", "")))
                .filter(name -> name.contains("."))
                .distinct()
                .toList();

        assertThat(schema().at("/$defs/part/enum")).map(JsonNode::asText).containsExactlyInAnyOrderElementsOf(parts);
    }

    /** The reader lists the keys that it knows when it meets one that is like none of them. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''| ?: 1",
                "foodChain| model: {kind: food-chain, ?: 1}",
                "foodWeb| model: {kind: food-web, ?: 1}",
                "nicheWeb| model: {kind: niche-web, ?: 1}",
                "bioenergetic| model: {kind: bioenergetic, ?: 1}",
                "feeding| feeding: {?: 1}",
                "jacobian| model: {kind: jacobian, ?: 1}",
                "landscape| landscape: {?: 1}",
                "patch| landscape: {patches: [{?: 1}]}",
                "patchLink| landscape: {links: [{?: 1}]}",
                "dispersal| dispersal: {?: 1}",
                "dependence| dispersal: {rate: 1, dependence: {?: 1}}",
                "byNiche| dispersal: {rate: 1, reach: {?: 1}}",
                "foraging| foraging: {?: 1}",
                "noise| noise: {?: 1}",
                "pulse| pulse: {?: 1}",
                "simulation| simulation: {?: 1}",
                "partition| partition: {?: 1}",
                "kernel| dispersal: {rate: 1, kernel: {?: 1}}",
                "decay| noise: {species: 1, correlation: {?: 1}}",
                "spectrum| spectrum: {?: 1}",
                "pairSynchrony| pair_synchrony: {?: 1}",
                "distanceSynchrony| distance_synchrony: {?: 1}",
                "sheet| model: {kind: jacobian, matrix: {?: 1}}",
                "range| sweep: {x: {?: 1}}",
                "design| design: {?: 1}",
                "plot| plots: {?: 1}",
                "output| outputs: [?]"
            })
    void knowsTheSameKeysAsTheReader(String definition, String fragment) throws IOException {
        String study = (fragment.startsWith("model") ? "" : CHAIN) + fragment.replace("?", "qqqqqqqqqqqq");
        String known = catchThrowableOfType(StudyException.class, () -> Results.study(study))
                .suggestion();
        JsonNode part = definition.isEmpty() ? schema() : schema().get("$defs").get(definition);
        List<String> published = new ArrayList<>();
        part.path("properties").fieldNames().forEachRemaining(published::add);
        part.path("enum").forEach(name -> published.add(name.asText()));

        assertThat(known.replaceAll("^Expected one of: |\\.$", "").split(", ", -1))
                .containsExactlyInAnyOrderElementsOf(published);
    }
}
