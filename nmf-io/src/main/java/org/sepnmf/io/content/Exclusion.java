package org.sepnmf.io.content;

import java.util.BitSet;

/**
 * Rows or columns that take no part.
 *
 * @param reason how the file says so, to follow "which"; empty for the user's own choice
 */
public record Exclusion(BitSet indices, String reason) {
    public static Exclusion chosen(BitSet indices) {
        return new Exclusion(indices, "");
    }

    public static Exclusion masked(BitSet pixels) {
        return new Exclusion(pixels, "the file's mask hides");
    }

    public boolean isChosen() {
        return reason.isEmpty();
    }
}
