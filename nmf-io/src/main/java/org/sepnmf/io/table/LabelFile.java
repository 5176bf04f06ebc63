package org.sepnmf.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.text.NumberText;
import org.sepnmf.io.text.Text;

/** A text file with one label a line. */
public final class LabelFile {
    private static final Pattern HEADING = Pattern.compile("(?i)(label|name|word|term|id|sample|vocabulary)s?|#.*");

    /** A list may run over by one line in so many; the vocabulary of UCI's KOS corpus does. */
    private static final int SURPLUS = 100;

    private LabelFile() {}

    /** The lines, trimmed, without the empty ones. */
    private static List<String> lines(Path file, Reading reading) {
        return Source.guarded(file.toString(), () -> {
            Text text = Text.of(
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
        List<String> lines = lines(file, reading);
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
