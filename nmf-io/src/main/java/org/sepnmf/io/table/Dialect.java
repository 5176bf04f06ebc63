package org.sepnmf.io.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.TableOptions;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.text.EncodedText;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.NumberText;
import org.sepnmf.io.text.Records;

/** How a table separates its cells and writes its numbers, found from the start of each of its first lines. */
record Dialect(char separator, boolean decimalComma, boolean grouped) {
    private static final int LINES = 400;
    private static final int LINE_LENGTH = 2000;
    private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\\w\"])\"?[\r\n]", Pattern.CASE_INSENSITIVE);

    /** What the cells look like when split at one separator. */
    private static final class Trial {
        private final char separator;
        private final NumberParser point = new NumberParser(false, true);
        private final NumberParser comma = new NumberParser(true, true);
        private final Marks points = new Marks('.');
        private final Marks commas = new Marks(',');
        private int numbers;
        private int lines;
        private int splitLines;
        private int widest;
        private long textLength;
        private boolean commaInText;
        private boolean wholeNumbers;

        Trial(EncodedText sample, char separator) throws IOException {
            this.separator = separator;
            List<List<String>> rows = new ArrayList<>();
            try {
                for (Records records = new Records(sample, separator); records.next(); ) {
                    if (!records.isMarked() && records.used() > 0) {
                        rows.add(IntStream.range(0, records.size())
                                .mapToObj(records::text)
                                .toList());
                    }
                }
            } catch (Malformed openQuote) {
                // The lines before it must do; reading the table itself reports the quote.
            }
            // Titles and headers come first, so the later half tells the separator.
            for (int row = 0; row < rows.size(); row++) {
                count(rows.get(row), row >= rows.size() / 2);
            }
        }

        private void count(List<String> cells, boolean late) {
            for (String cell : cells) {
                boolean number = !cell.isEmpty() && (point.parse(cell) || comma.parse(cell));
                if (number && cells.size() >= widest) {
                    points.count(cell, ',');
                    commas.count(cell, '.');
                    wholeNumbers |= cell.chars().allMatch(Character::isDigit);
                }
                if (late) {
                    numbers += number ? 1 : 0;
                    textLength += number ? 0 : cell.length();
                    commaInText |= !number && cell.contains(",");
                }
            }
            if (late) {
                lines++;
                splitLines += cells.size() > 1 ? 1 : 0;
                widest = Math.max(widest, Math.min(cells.size(), 3));
            }
        }

        boolean works() {
            return numbers > 0 && 2 * splitLines >= lines;
        }
    }

    /** The evidence on what one mark means. */
    private static final class Marks {
        private final char mark;
        private int decimal;
        private boolean groups;
        private @Nullable String ambiguous;

        Marks(char mark) {
            this.mark = mark;
        }

        void count(String cell, char other) {
            int first = cell.indexOf(mark);
            if (first < 0) {
                return;
            }
            if (!NumberParser.isGrouped(cell, mark)) {
                decimal++;
            } else if (cell.indexOf(other) > 0 || cell.lastIndexOf(mark) > first) {
                groups = true;
            } else {
                ambiguous = cell;
            }
        }
    }

    static Dialect of(EncodedText text, TableOptions options, Reading reading) throws IOException {
        EncodedText sample = sample(text);
        Matcher declared = DECLARED.matcher(sample.bytes().headText(16));
        Trial trial;
        if (options.separator() != null) {
            trial = new Trial(sample, options.separator());
        } else if (declared.lookingAt()) {
            trial = new Trial(sample, declared.group(1).charAt(0));
        } else {
            trial = best(sample, Boolean.TRUE.equals(options.decimalComma()));
        }
        if (options.decimalComma() != null) {
            return new Dialect(trial.separator, options.decimalComma(), true);
        }
        return withMarks(trial, reading);
    }

    private static Trial best(EncodedText sample, boolean decimalComma) throws IOException {
        String all = sample.bytes().headText(Bytes.MAX_SLICE);
        Trial best = null;
        for (char separator : (decimalComma && !all.contains("\",\"") ? "\t;|" : "\t;|,").toCharArray()) {
            Trial trial = all.indexOf(separator) < 0 ? null : new Trial(sample, separator);
            if (trial != null && trial.works() && (best == null || trial.textLength < best.textLength)) {
                best = trial;
            }
        }
        if (best != null && (best.textLength == 0 || !all.contains(" "))) {
            return best;
        }
        Trial spaces = new Trial(sample, ' ');
        if (best == null) {
            return spaces;
        }
        // Numbers between spaces may have decimal commas, or a stray tab among them.
        boolean commasAreMarks = best.separator == ',' && !spaces.commaInText && spaces.widest > 2;
        boolean strayTabs = best.splitLines < best.lines;
        return spaces.works() && (commasAreMarks || (spaces.textLength == 0 && (best.separator == ',' || strayTabs)))
                ? spaces
                : best;
    }

    private static Dialect withMarks(Trial trial, Reading reading) {
        Marks points = trial.points;
        Marks commas = trial.commas;
        if (commas.decimal > points.decimal || (points.groups && points.decimal == 0)) {
            return new Dialect(trial.separator, true, points.groups || points.decimal == 0);
        }
        if (points.decimal > 0 || commas.groups) {
            return new Dialect(trial.separator, false, commas.groups || commas.decimal == 0);
        }
        if (commas.ambiguous != null) {
            throw new Malformed("the comma in " + NumberText.quoted(commas.ambiguous) + " may be a decimal mark or"
                    + " stand between thousands. Say which with --decimal comma or --decimal point.");
        }
        if (points.ambiguous != null && (trial.separator == ';' || (trial.separator != ',' && trial.wholeNumbers))) {
            reading.guessed("Took the point in " + NumberText.quoted(points.ambiguous)
                    + " as a decimal mark. If it stands between thousands, give --decimal comma.");
        }
        return new Dialect(trial.separator, false, false);
    }

    private static EncodedText sample(EncodedText text) throws IOException {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        InputStream stream = text.bytes().stream();
        byte[] step = new byte[1 << 16];
        int lines = 0;
        int length = 0;
        boolean inQuotes = false;
        boolean cut = false;
        for (int count; lines < LINES && sample.size() < 12 * LINE_LENGTH && (count = stream.read(step)) > 0; ) {
            for (int at = 0; at < count && lines < LINES; at++) {
                byte next = step[at];
                if (next == '\n' || next == '\r') {
                    lines += length > 0 ? 1 : 0;
                    length = 0;
                    cut = inQuotes = false;
                } else if (!cut) {
                    // A long line is cut between cells, so that no number changes its look.
                    cut = ++length > LINE_LENGTH
                            && !inQuotes
                            && (" \t;|".indexOf(next) >= 0 || length > LINE_LENGTH + 99);
                    inQuotes ^= next == '"';
                }
                if (!cut) {
                    sample.write(next);
                }
            }
        }
        return EncodedText.of(Bytes.of(sample.toByteArray(), sample.size()), StandardCharsets.UTF_8);
    }

    NumberParser parser() {
        return new NumberParser(decimalComma, grouped);
    }

    String describe() {
        String name = switch (separator) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            case ' ' -> "spaces";
            default -> "'" + separator + "'";
        };
        return "Cells are separated by " + name + (decimalComma ? ", with decimal commas." : ".");
    }
}
