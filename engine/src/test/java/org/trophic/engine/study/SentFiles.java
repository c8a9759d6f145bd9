package org.trophic.engine.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.text.Numbers;

/** Makes studies with data files, and says in a line what web they give. */
final class SentFiles {
    private SentFiles() {}

    /** Takes each file's name, then its text or bytes. */
    static StudySource source(String yaml, Object... files) {
        Map<String, byte[]> contents = new HashMap<>();
        for (int i = 0; i < files.length; i += 2) {
            contents.put(
                    (String) files[i],
                    files[i + 1] instanceof String text ? text.getBytes(UTF_8) : (byte[]) files[i + 1]);
        }
        return new StudySource("study.yaml", yaml.getBytes(UTF_8), contents);
    }

    static Study study(String yaml, Object... files) {
        return Study.read(source(yaml, files));
    }

    /** A food web with these keys, and the files {@code l} and {@code n}, whose lines end in ¶. */
    static StudySource web(String keys, String links, String nodes) {
        return source(
                "model: {kind: food-web, " + keys + "}", "l", links.replace('¶', '\n'), "n", nodes.replace('¶', '\n'));
    }

    /** Such as {@code Reed>Snail Snail>Pike = 8 2 0.5}: the links, then the biomasses or growth rates. */
    static String describe(Study study) {
        Web.FromLinks web = (Web.FromLinks) study.setup(0).web();
        return web.links().stream()
                        .map(link -> name(web, link.resource()) + ">" + name(web, link.consumer()))
                        .collect(Collectors.joining(" "))
                + " = "
                + Arrays.stream(web.vitals().values().at(new double[0]))
                        .mapToObj(Numbers::format)
                        .collect(Collectors.joining(" "));
    }

    private static String name(Web web, int species) {
        return web.names().isEmpty()
                ? Integer.toString(species + 1)
                : web.names().get(species);
    }

    static String notes(Study study) {
        return String.join("\n", study.notes());
    }

    static String warnings(Study study) {
        return study.notes().stream()
                .filter(note -> note.startsWith(Study.WARNING))
                .collect(Collectors.joining("\n"));
    }

    /** Takes each sheet's name and its rows, with commas between the cells. */
    static byte[] workbook(Map<String, String> sheets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", "1.0")) {
            sheets.forEach((name, text) -> {
                Worksheet sheet = workbook.newWorksheet(name);
                List<String> lines = text.lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        if (cells[column].matches("-?[\\d.]+")) {
                            sheet.value(row, column, Double.valueOf(cells[column]));
                        } else {
                            sheet.value(row, column, cells[column]);
                        }
                    }
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
