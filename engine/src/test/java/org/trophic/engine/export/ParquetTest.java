package org.trophic.engine.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blue.strategic.parquet.Hydrator;
import blue.strategic.parquet.ParquetReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Results;
import org.trophic.engine.study.Study;

/** Reads the files back with Apache's own reader. */
class ParquetTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void holdsTheSameTableAsTheOtherFormats(boolean tidy, @TempDir Path folder) throws IOException {
        // More than one row group, with gaps and messages.
        Study study = Results.study("""
model: {kind: food-chain, levels: 4, ea: 1, ma: 1, r: $r}
landscape: {patches: 4, topology: $shape}
sweep: {shape: [line, ring], r: {from: 0, to: 0.17, points: %d}}
outputs: [jacobian]
""".formatted(tidy ? 10 : 2100));

        assertThat(readAndCompare(study, new Layout(false, tidy, List.of("jacobian")), folder))
                .anyMatch(row -> row.get("status").equals("infeasible"));
    }

    @Test
    void holdsScenariosOfSeveralShapesThatTakeTurns(@TempDir Path folder) throws IOException {
        Study study = Results.study("""
                model: {kind: food-chain, levels: $levels, ea: 1, ma: $ma}
                landscape: {patches: 2}
                sweep: {ma: {from: 0.5, to: 2, points: 300}, levels: [2, 4, 3]}
                replicates: 9
                outputs: [biomass]
                """);

        assertThat(readAndCompare(study, new Layout(false, false, List.of("biomass")), folder))
                .anyMatch(row -> row.get("biomass_s4_p2") == null)
                .anyMatch(row -> row.get("biomass_s4_p2") != null);
    }

    @Test
    void storesNumbersThatRepeatOnlyOnce() {
        Study study = Results.study("""
                model: {kind: food-chain, levels: 4, ea: 1, ma: $ma}
                landscape: {patches: 2}
                dispersal: {rate: $d}
                sweep: {ma: {from: 0.5, to: 2, points: 50}, d: {from: 1, to: 2, points: 100}}
                outputs: [biomass]
                """);

        // The biomasses alone would take 64 bytes a row.
        assertThat(Results.bytes(study, ResultFormat.PARQUET, Layout.PLAIN, 2)).hasSizeLessThan(5_000 * 16);
    }

    private static List<Map<String, Object>> readAndCompare(Study study, Layout layout, Path folder)
            throws IOException {
        Path file =
                Files.write(folder.resolve("results.parquet"), Results.bytes(study, ResultFormat.PARQUET, layout, 2));
        List<JsonNode> expected = Results.parse(new String(Results.bytes(study, ResultFormat.JSONL, layout, 2), UTF_8));

        List<Map<String, Object>> rows = read(file);

        assertThat(rows).hasSameSizeAs(expected);
        for (int row = 0; row < rows.size(); row++) {
            Map<String, Object> cells = new HashMap<>();
            expected.get(row)
                    .properties()
                    .forEach(cell -> cells.put(
                            cell.getKey(),
                            cell.getValue().isNumber()
                                    ? cell.getValue().asDouble()
                                    : cell.getValue().textValue()));
            assertThat(rows.get(row)).isEqualTo(cells);
        }
        return rows;
    }

    @Test
    void refusesTooManyColumnsBeforeAnyWork() {
        Study study = Results.study("model: {kind: food-chain, levels: 200, ea: 1, ma: 1}\noutputs: [jacobian]");
        assertThatThrownBy(() -> Layout.PLAIN.check(study, ResultFormat.PARQUET))
                .isInstanceOf(LayoutException.class);
    }

    private static List<Map<String, Object>> read(Path file) throws IOException {
        var hydrator = new Hydrator<Map<String, Object>, Map<String, Object>, String[]>() {
            @Override
            public Map<String, Object> start() {
                return new HashMap<>();
            }

            @Override
            public Map<String, Object> add(Map<String, Object> row, String[] path, Object value) {
                row.put(path[0], value instanceof Number number ? (Object) number.doubleValue() : value);
                return row;
            }

            @Override
            public Map<String, Object> finish(Map<String, Object> row) {
                return row;
            }
        };
        try (Stream<Map<String, Object>> rows = ParquetReader.streamContent(file.toFile(), hydrator)) {
            return rows.toList();
        }
    }
}
