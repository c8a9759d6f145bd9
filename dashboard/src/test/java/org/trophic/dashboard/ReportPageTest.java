package org.trophic.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ReportPageTest {
    private static final Pattern MODULE = Pattern.compile("\"([^\"]+)\" : \"data:text/javascript;base64,([^\"]+)\"");
    private static final Pattern IMPORT =
            Pattern.compile("(?m)^(?:import|export|\\})[^'\"\\n]*from ?['\"]([^'\"]+)['\"]");

    @Test
    void aTitleStaysText() throws IOException {
        assertThat(page("</title><b>Éperlan &amp; co", "{}"))
                .contains("<title>&lt;/title>&lt;b>Éperlan &amp;amp; co</title>");
    }

    @Test
    void dataCannotEndItsElementOrOpenAComment() throws IOException {
        assertThat(page("Pond", "{\"study\": \"</script><!--<script>\"}"))
                .contains("id=\"report-data\">{\"study\": \"\\u003c/script>\\u003c!--\\u003cscript>\"}</script>");
    }

    @Test
    void holdsEveryModuleThatAnyOfThemImports() throws IOException {
        Map<String, String> modules = MODULE.matcher(page("Pond", "{}"))
                .results()
                .collect(Collectors.toMap(
                        module -> module.group(1),
                        module -> new String(Base64.getDecoder().decode(module.group(2)), UTF_8)));

        assertThat(modules.values().stream()
                        .flatMap(source -> IMPORT.matcher(source).results())
                        .map(found -> found.group(1)))
                .contains("charts/ChartView.js", "scenario/ScenarioView.js", "vendor/preact/preact.module.js")
                .isSubsetOf(modules.keySet());
        assertThat(modules.keySet()).noneMatch(path -> path.startsWith("app/") || path.startsWith("vendor/ace/"));
    }

    @Test
    void fetchesNothingAndForbidsIt() throws IOException {
        assertThat(page("Pond", "{}"))
                .contains("default-src 'none'")
                .doesNotContainPattern("(?:src=\"|href=\"|url\\()(?!data:)");
    }

    @Test
    void carriesTheLicencesOfItsLibraries() throws IOException {
        assertThat(page("Pond", "{}")).contains("Apache ECharts", "Apache License", "The MIT License");
    }

    @Test
    void aMissingModuleIsNamed() {
        assertThatThrownBy(() -> ModuleBundle.startingAt("charts/absent.js"))
                .hasMessage("charts/absent.js is missing from the dashboard's jar");
    }

    private static String page(String title, String data) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ReportPage.write(title, data, out);
        return out.toString(UTF_8);
    }
}
