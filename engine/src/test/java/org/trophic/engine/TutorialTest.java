package org.trophic.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.export.ScenarioResult;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

class TutorialTest {
    private static final Pattern QUOTED_NUMBER = Pattern.compile("\\| `(\\w+)` \\| (\\S+) \\|");

    /** Each starts with a study, and runs to the next. */
    static Stream<String> steps() throws IOException {
        return Stream.of(
                        Files.readString(Path.of("../docs/tutorial.md")),
                        Files.readString(Path.of("../docs/your-own-web.md")),
                        Files.readString(Path.of("../docs/your-own-landscape.md")))
                .flatMap(page -> Stream.of(page.split("```yaml\n", -1)).skip(1));
    }

    @ParameterizedTest(name = "step {index}")
    @MethodSource("steps")
    void theLastScenarioHasTheNumbersThatTheStepQuotes(String step) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (String file : List.of("lake/links.csv", "lake/nodes.csv", "ponds/ponds.csv", "river/reaches.csv")) {
            files.put(file, Files.readAllBytes(Path.of("../examples", file)));
        }
        Study study = Study.read(new StudySource(
                "study.yaml", step.substring(0, step.indexOf("```")).getBytes(UTF_8), files));
        ScenarioResult result = Engine.result(study, study.scenarioCount());
        List<MatchResult> rows = QUOTED_NUMBER.matcher(step).results().toList();
        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            BigDecimal quoted = new BigDecimal(row.group(2).replace('−', '-'));
            assertThat(new BigDecimal(result.number(row.group(1)), new MathContext(3)))
                    .as(row.group(1))
                    .isEqualByComparingTo(quoted);
        });
    }
}
