package org.sepnmf.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.text.EncodedText;
import org.sepnmf.io.text.NumberText;

/** A text file with one label a line. */
public final class LabelFile {
    private static final Pattern HEADING = Pattern.compile("(?i)(label|name|word|term|id|sample|vocabulary)s?|#.*");

    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,9})\t([^\t]+)(?:\t\\d+)?");

    /** A list may run over by one line in so many; the vocabulary of UCI's KOS corpus does. */
    private static final int SURPLUS = 100;

    private LabelFile() {}

    /** The lines, trimmed, without the empty ones. */
    public static List<String> lines(Path file, Reading reading) {
        return Source.guarded(file.toString(), () -> {
            EncodedText text = EncodedText.of(
                    reading.open(file).unpacked().bytes(), reading.options().encoding());
            List<String> lines = text.lines().stream()
                    .map(line -> line.replace('\u001a', ' ').strip())
                    .filter(line -> !line.isEmpty())
                    .toList();
            text.warnOfGuess(file.toString(), reading::guessed);
            return lines;
        });
    }

    /** The lines without a heading or a few strays at the end, if that makes them as many as the columns. */
    public static List<String> trimmed(Path file, Matrix matrix, Reading reading) {
        List<String> lines = byNumber(lines(file, reading), file, reading);
        int columns = matrix.columns();
        int surplus = lines.size() - columns;
        if (surplus <= 0 || lines.size() == matrix.rows()) {
            return lines;
        }
        String excess = file + " has " + lines.size() + " lines for " + columns + " columns, so ";
        if (surplus == 1 && HEADING.matcher(lines.get(0)).matches()) {
            reading.guessed(excess + "the first, " + NumberText.quoted(lines.get(0)) + ", was taken as a heading.");
            return lines.subList(1, lines.size());
        }
        if (surplus > columns / SURPLUS) {
            return lines;
        }
        reading.skipped(excess + "the end, from " + NumberText.quoted(lines.get(columns))
                + ", was not used. Column 0 is " + NumberText.quoted(lines.get(0)) + ".");
        return lines.subList(0, columns);
    }

    /**
     * A dictionary, as gensim writes it, has a number, a tab and a word on each line, in any order. A count of the
     * documents may come first. Other lists stay as they are.
     */
    private static List<String> byNumber(List<String> lines, Path file, Reading reading) {
        List<String> entries =
                !lines.isEmpty() && lines.get(0).matches("\\d+") ? lines.subList(1, lines.size()) : lines;
        SortedMap<Integer, String> words = new TreeMap<>();
        for (String line : entries) {
            Matcher entry = NUMBERED.matcher(line);
            if (!entry.matches()) {
                return lines;
            }
            words.put(Integer.parseInt(entry.group(1)), entry.group(2));
        }
        if (words.isEmpty()) {
            return lines;
        }
        if (words.size() < entries.size()
                || words.firstKey() > 1
                || words.lastKey() - words.firstKey() >= words.size()) {
            throw new InvalidInputException(file + ": its lines are numbered, but not once each from 0 or 1. Give the"
                    + " dictionary of this matrix, or one label a line.");
        }
        reading.note("Put the words of " + file + " in the order of their numbers.");
        return List.copyOf(words.values());
    }

    /** One label for each column. */
    public static List<String> read(Path file, Content content, Reading reading) {
        List<String> labels = trimmed(file, content.matrix(), reading);
        int columns = content.matrix().columns();
        if (labels.size() != columns) {
            throw new InvalidInputException(
                    file + ": it has " + labels.size() + " labels, but the matrix has " + columns
                            + " columns. "
                            + (labels.size() == content.matrix().rows()
                                    ? "They fit its rows: add or remove --transpose."
                                    : "Give one label a line, for each column."));
        }
        return labels;
    }
}
