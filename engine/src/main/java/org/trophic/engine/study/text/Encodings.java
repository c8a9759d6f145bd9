package org.trophic.engine.study.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Turns a file's bytes into text, however an editor or a spreadsheet saved them. */
public final class Encodings {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private static final int PIECE = 8_192;

    private Encodings() {}

    /** Lines end in a line feed, whatever they ended in. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        while (text.startsWith(BYTE_ORDER_MARK)) {
            text = text.substring(1);
        }
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** For a file too large to hold twice. Its lines end as they do in the bytes. */
    public static BufferedReader reader(byte[] bytes) throws IOException {
        BufferedReader reader =
                new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charsetOf(bytes)));
        do {
            reader.mark(1);
        } while (reader.read() == BYTE_ORDER_MARK.charAt(0));
        reader.reset();
        return reader;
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
        // In pieces, since a large file would take twice its size as characters.
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer piece = CharBuffer.allocate(PIECE);
        CoderResult result;
        do {
            result = decoder.decode(in, piece.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? WINDOWS : StandardCharsets.UTF_8;
    }
}
