package org.trophic.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** The report of a study: one HTML file that holds its data, the charts' code and their styles, and needs no network. */
public final class ReportPage {
    private static final String MAIN_MODULE = "report/main.js";
    private static final List<String> STYLES = List.of("css/base.css", "css/charts.css", "report/report.css");
    private static final List<String> LICENCES = List.of(
            "vendor/echarts/NOTICE",
            "vendor/echarts/LICENSE",
            "vendor/echarts/LICENSE-d3",
            "vendor/preact/LICENSE",
            "vendor/htm/LICENSE");

    private static final String HEAD = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
            script-src 'unsafe-inline' data:; style-src 'unsafe-inline'; img-src data: blob:">
            <link rel="icon" href="data:,">
            """;

    private ReportPage() {}

    /**
     * Writes the page, and leaves the stream open.
     *
     * @param dataJson the {@code Report} that report/Report.js describes
     */
    public static void write(String title, String dataJson, OutputStream out) throws IOException {
        print(HEAD, out);
        print("<title>" + title.replace("&", "&amp;").replace("<", "&lt;") + "</title>\n", out);
        writeJoined("<style>\n", STYLES, "</style>\n", out);
        print("<body>\n<noscript>This report draws its charts with JavaScript.</noscript>\n", out);
        // In JSON a "<" can only stand inside a string, where its escape means the same and cannot end the element.
        print("<script type=\"application/json\" id=\"report-data\">", out);
        print(dataJson.replace("<", "\\u003c"), out);
        print("</script>\n", out);
        writeImportMap(out);
        print("<script type=\"module\">import '" + MAIN_MODULE + "';</script>\n", out);
        writeJoined("<script type=\"text/plain\" id=\"licences\">\n", LICENCES, "</script>\n", out);
        print("</body>\n</html>\n", out);
    }

    private static void writeJoined(String start, List<String> paths, String end, OutputStream out) throws IOException {
        print(start, out);
        for (String path : paths) {
            out.write(ModuleBundle.resource(path));
        }
        print(end, out);
    }

    private static void writeImportMap(OutputStream out) throws IOException {
        print("<script type=\"importmap\">{\"imports\": {", out);
        String separator = "\n";
        for (Map.Entry<String, byte[]> module :
                ModuleBundle.startingAt(MAIN_MODULE).entrySet()) {
            print(separator + "\"" + module.getKey() + "\": \"data:text/javascript;base64,", out);
            out.write(Base64.getEncoder().encode(module.getValue()));
            print("\"", out);
            separator = ",\n";
        }
        print("\n}}</script>\n", out);
    }

    private static void print(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(UTF_8));
    }
}
