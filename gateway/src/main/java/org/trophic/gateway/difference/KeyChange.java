package org.trophic.gateway.difference;

import java.util.List;

/**
 * A key whose value differs between two studies. Long values are cut down to their changes.
 *
 * @param key its path, such as {@code model.ea}
 * @param value empty if the study lacks the key
 */
public record KeyChange(String key, List<Piece> value, List<Piece> otherValue) {
    /** A stretch of a value, which the other value has or lacks. */
    public record Piece(String text, boolean changed) {}
}
