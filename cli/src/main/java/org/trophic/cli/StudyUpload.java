package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.util.UUID;
import org.trophic.engine.study.StudySource;

/** A study as a request body: the file itself, or a multipart form when data files go along. */
record StudyUpload(String contentType, byte[] body) {
    static StudyUpload of(StudySource source) {
        if (source.files().isEmpty()) {
            return new StudyUpload("application/octet-stream", source.content());
        }
        String boundary = "trophic-" + UUID.randomUUID();
        var form = new ByteArrayOutputStream();
        addPart(form, boundary, "study", source.fileName(), source.content());
        source.files().forEach((name, content) -> addPart(form, boundary, "file", name, content));
        form.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        return new StudyUpload("multipart/form-data; boundary=" + boundary, form.toByteArray());
    }

    static String percentEncoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static void addPart(ByteArrayOutputStream form, String boundary, String part, String file, byte[] content) {
        String head = "--" + boundary + "\r\n"
                + "Content-Disposition: form-data; name=\"" + part + "\"; filename=\"" + percentEncoded(file) + "\"\r\n"
                + "Content-Type: application/octet-stream\r\n\r\n";
        form.writeBytes(head.getBytes(UTF_8));
        form.writeBytes(content);
        form.writeBytes("\r\n".getBytes(UTF_8));
    }
}
