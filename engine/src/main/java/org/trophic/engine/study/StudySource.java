package org.trophic.engine.study;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.trophic.engine.study.text.Encodings;

/**
 * A study as its author wrote it.
 *
 * @param files the data files, by the path that the study gives for them
 */
public record StudySource(String fileName, byte[] content, Map<String, byte[]> files) {
    public StudySource {
        files = Collections.unmodifiableMap(new TreeMap<>(files));
    }

    public static StudySource of(String fileName, String text) {
        return new StudySource(fileName, text.getBytes(StandardCharsets.UTF_8), Map.of());
    }

    public String text() {
        return Encodings.decode(content);
    }

    /** The SHA-256 of the study and its data files, in hexadecimal. Without data files, that of the study file itself. */
    public String fingerprint() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(content);
            files.forEach((path, bytes) -> {
                digest.update(("\0" + path + "\0" + bytes.length + "\0").getBytes(StandardCharsets.UTF_8));
                digest.update(bytes);
            });
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
