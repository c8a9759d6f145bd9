package org.trophic.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers a JavaScript module and all that it imports, for a page that has no server to fetch them from. */
final class ModuleBundle {
    private static final Pattern RELATIVE_IMPORT = Pattern.compile("from '(\\.\\.?/[^']+\\.js)';");

    private ModuleBundle() {}

    /** Returns each module's source by its path. Imports are rewritten to those paths, for an import map to resolve. */
    static Map<String, byte[]> startingAt(String path) throws IOException {
        Map<String, byte[]> modules = new LinkedHashMap<>();
        gather(path, modules);
        return modules;
    }

    static byte[] resource(String path) throws IOException {
        try (InputStream in = ModuleBundle.class.getResourceAsStream("/META-INF/resources/" + path)) {
            if (in == null) {
                throw new FileNotFoundException(path + " is missing from the dashboard's jar");
            }
            return in.readAllBytes();
        }
    }

    private static void gather(String path, Map<String, byte[]> modules) throws IOException {
        if (modules.containsKey(path)) {
            return;
        }
        byte[] source = resource(path);
        modules.put(path, source);
        if (path.endsWith(".min.js")) {
            return; // a whole library, which imports nothing and would be slow to search
        }
        Matcher imports = RELATIVE_IMPORT.matcher(new String(source, UTF_8));
        StringBuilder rewritten = new StringBuilder();
        while (imports.find()) {
            String imported = URI.create(path).resolve(imports.group(1)).getPath();
            gather(imported, modules);
            imports.appendReplacement(rewritten, Matcher.quoteReplacement("from '" + imported + "';"));
        }
        modules.put(path, imports.appendTail(rewritten).toString().getBytes(UTF_8));
    }
}
