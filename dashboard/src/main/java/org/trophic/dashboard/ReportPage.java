package org.trophic.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jetbrains.annotations.ApiStatus;

/** The report of a study: one HTML file that holds its data, the charts' code and their styles, and needs no network. */
public final class ReportPage {
    private static final String MAIN_MODULE = "report/main.js";
    private static final String DATA_ID = "id=\"report-data\"";
    private static final int DATA_ID_WITHIN_BYTES = 1 << 18;
    private static final List<String> STYLES = List.of(
            "css/base.css",
            "css/controls.css",
            "css/charts.css",
            "css/explore.css",
            "css/summary.css",
            "css/export.css",
            "css/glossary.css",
            "report/report.css");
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
        print("<script type=\"application/json\" " + DATA_ID + ">", out);
        print(dataJson.replace("<", "\\u003c"), out);
        print("</script>\n", out);
        writeImportMap(out);
        print("<script type=\"module\">import '" + MAIN_MODULE + "';</script>\n", out);
        writeJoined("<script type=\"text/plain\" id=\"licences\">\n", LICENCES, "</script>\n", out);
        print("</body>\n</html>\n", out);
    }

    /** Whether the file is a page that {@link #write} wrote. False if it cannot be read. */
    @ApiStatus.Internal
    public static boolean isReport(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(DATA_ID_WITHIN_BYTES), UTF_8).contains(DATA_ID);
        } catch (IOException e) {
            return false;
        }
    }

    private static void writeJoined(String start, List<String> paths, String end, OutputStream out) throws IOException {
        print(start, out);
        for (String path : paths) {
            out.write(ModuleBundle.resource(path));
        }
        print(end, out);
    }

    private static void writeImportMap(OutputStream out) throws IOException {
        print("<script type=\"importmap\">", out);
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
            json.writeStartObject();
            json.writeObjectFieldStart("imports");
            for (Map.Entry<String, byte[]> module :
                    ModuleBundle.startingAt(MAIN_MODULE).entrySet()) {
                json.writeFieldName(module.getKey());
                // Base64 needs no escapes, and looking for them in a megabyte would slow every run.
                byte[] url = ("data:text/javascript;base64,"
                                + Base64.getEncoder().encodeToString(module.getValue()))
                        .getBytes(UTF_8);
                json.writeRawUTF8String(url, 0, url.length);
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        print("</script>\n", out);
    }

    private static void print(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(UTF_8));
    }
}
