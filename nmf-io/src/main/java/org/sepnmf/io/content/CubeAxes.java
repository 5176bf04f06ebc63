package org.sepnmf.io.content;

import java.util.List;
import java.util.Locale;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.io.text.NumberText;

/** The places of lines, samples and bands among the three dimensions of an array. */
public record CubeAxes(int lines, int samples, int bands) {
    public static final CubeAxes USUAL = new CubeAxes(0, 1, 2);

    private static final List<String> NAMES = List.of("lines", "samples", "bands");

    /** With the lines before the samples. */
    public static CubeAxes withBandsAt(int dimension) {
        return new CubeAxes(dimension == 0 ? 1 : 0, dimension == 2 ? 1 : 2, dimension);
    }

    public static CubeAxes parse(String text) {
        List<String> words = List.of(text.toLowerCase(Locale.ROOT).strip().split("\\s*,\\s*", -1));
        if (words.size() != 3 || !words.containsAll(NAMES)) {
            throw new InvalidInputException("The axes " + NumberText.quoted(text)
                    + " are not lines, samples and bands in some order. Write them as in --axes bands,lines,samples.");
        }
        return new CubeAxes(words.indexOf("lines"), words.indexOf("samples"), words.indexOf("bands"));
    }

    /** The three names in the array's order. */
    public String join(String separator) {
        String[] words = new String[3];
        words[lines] = "lines";
        words[samples] = "samples";
        words[bands] = "bands";
        return String.join(separator, words);
    }
}
