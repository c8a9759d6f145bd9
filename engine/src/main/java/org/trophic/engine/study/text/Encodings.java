package org.trophic.engine.study.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns a file's bytes into text, however an editor or a spreadsheet saved them. */
public final class Encodings {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Encodings() {}

    /** Lines end in a line feed, whatever they ended in. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        while (text.startsWith(BYTE_ORDER_MARK)) {
            text = text.substring(1);
        }
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Whether nothing in the bytes tells their encoding. */
    public static boolean isGuessed(byte[] bytes) {
        return charsetOf(bytes).equals(WINDOWS);
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0 && bytes[0] != 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return StandardCharsets.UTF_16LE;
        }
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return StandardCharsets.UTF_16BE;
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return WINDOWS;
        }
    }
}
