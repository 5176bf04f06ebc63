package org.sepnmf.io.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Names;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.text.EncodedText;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.Records;

/**
 * A table whose first lines say where its numbers are: a GEO series matrix, or GCT.
 *
 * @param rows how many the file promises, or -1
 * @param endMark the line that must follow the last row, or empty
 */
record Preamble(TablePlan plan, long rows, String endMark) {
    private static final String GEO_BEGIN = "!series_matrix_table_begin";
    private static final Pattern GCT = Pattern.compile("\"?#1\\.([23])\"?[ \t]*[\r\n]+\"?\\d+\"?\t");

    static Optional<Preamble> of(EncodedText text, Reading reading) throws IOException {
        String head = text.bytes().headText(200);
        Matcher gct = GCT.matcher(head);
        if (gct.lookingAt()) {
            return Optional.of(gct(new Records(text, '\t'), gct.group(1).equals("3"), reading));
        }
        return Pattern.compile("(?i)\\s*\"?!(?:series|sample)_").matcher(head).lookingAt()
                ? Optional.of(geo(new Records(text, '\t'), reading))
                : Optional.empty();
    }

    private static Preamble geo(Records records, Reading reading) throws IOException {
        do {
            if (!records.nextLine()) {
                throw new Malformed(
                        "this GEO series matrix has no line " + GEO_BEGIN + ". It is truncated; copy it again.");
            }
        } while (!records.text(0).replace("\"", "").equalsIgnoreCase(GEO_BEGIN));
        Row header = next(records);
        reading.note("Took it as a GEO series matrix.");
        return new Preamble(plan(header, 1, header.used(), header.line() + 1), -1, "!series_matrix_table_end");
    }

    /** Version 1.2 has a name and a description before the numbers; 1.3 counts its annotations of rows and of columns. */
    private static Preamble gct(Records records, boolean annotated, Reading reading) throws IOException {
        next(records);
        Row sizes = next(records);
        double[] counts = annotated
                ? Arrays.copyOf(sizes.values(), 4)
                : new double[] {sizes.values()[0], sizes.values()[1], 1, 0};
        if (!Arrays.stream(counts).allMatch(count -> count >= 0 && count == (int) count)) {
            throw new Malformed("line 2 of this GCT file does not give its sizes. Correct it.");
        }
        Row header = next(records);
        if (header.used() != 1 + counts[2] + counts[1]) {
            throw new Malformed("line 2 of this GCT file promises " + (int) counts[1] + " samples and "
                    + (int) counts[2] + " annotations, but its header has " + header.used() + " cells. Correct it.");
        }
        for (int skipped = 0; skipped < counts[3]; skipped++) {
            next(records);
        }
        reading.note("Took it as GCT, without its annotations.");
        return new Preamble(plan(header, 1 + (int) counts[2], header.used(), records.line() + 1), (long) counts[0], "");
    }

    private static Row next(Records records) throws IOException {
        if (!records.next()) {
            throw Malformed.damaged("it ends before its table begins");
        }
        return Row.of(records, NumberParser.plain());
    }

    private static TablePlan plan(Row header, int from, int width, long firstLine) {
        if (from >= width) {
            throw new Malformed("its header names no sample. Give a file that holds the values.");
        }
        List<String> names = IntStream.range(0, width)
                .mapToObj(cell -> cell == 0 && !Names.isOfGenes(header.first()) ? Axis.GENES : header.text(cell))
                .toList();
        return new TablePlan(
                new NumberCells(width, width, from, width, 0, List.of(header)),
                names,
                header.line(),
                firstLine,
                List.of(),
                true);
    }
}
