package org.trophic.gateway.api;

import java.util.Base64;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.trophic.engine.study.StudySource;

/** A study and its data files as the API shows them. */
@Schema(name = "Source")
record SourceView(String fileName, String text, List<DataFile> files) {
    record DataFile(String name, int size, String base64) {}

    static SourceView of(StudySource source) {
        List<DataFile> files = source.files().entrySet().stream()
                .map(file -> new DataFile(
                        file.getKey(),
                        file.getValue().length,
                        Base64.getEncoder().encodeToString(file.getValue())))
                .toList();
        return new SourceView(source.fileName(), source.text(), files);
    }
}
