package org.sepnmf.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.io.choice.Logarithm;
import org.sepnmf.io.choice.Subset;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.CubeAxes;
import org.sepnmf.io.content.Raster;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.content.TableOptions;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.suspect.Suspicion;
import org.sepnmf.io.table.LabelFile;
import org.sepnmf.io.text.NumberText;

/** How to read an input. Immutable. What is not set is found from the file, and the dataset's notes say how. */
public final class ReadOptions {
    // Each field is set only on a fresh copy, before that copy is returned.
    private @Nullable String variable;
    private boolean transpose;
    private @Nullable Path labels;
    private @Nullable Double noData;
    private @Nullable ImageShape shape;
    private @Nullable Boolean header;
    private @Nullable Boolean rowLabels;
    private @Nullable Character separator;
    private @Nullable Boolean decimalComma;
    private @Nullable Charset encoding;
    private @Nullable CubeAxes axes;
    private @Nullable String keptRows;
    private @Nullable String droppedRows;
    private @Nullable String droppedColumns;
    private @Nullable Path mask;
    private @Nullable Logarithm logarithm;
    private boolean raw;

    private ReadOptions() {}

    public static ReadOptions defaults() {
        return new ReadOptions();
    }

    /** A variable ({@code s.field} inside a struct), the path of an HDF5 dataset, or the sheet of a workbook. */
    public ReadOptions withVariable(String name) {
        return with(copy -> copy.variable = name);
    }

    /** Whether the rows of the file are the data points. */
    public ReadOptions withTranspose(boolean swap) {
        return with(copy -> copy.transpose = swap);
    }

    /** A text file with a line for each column, after any transposition. */
    public ReadOptions withLabels(Path file) {
        return with(copy -> copy.labels = file);
    }

    /** A value that means "no data", besides the file's own. With it, no other fill value is set aside on a guess. */
    public ReadOptions withNoData(double value) {
        return with(copy -> copy.noData = value);
    }

    /** The image whose pixels the columns are, after any transposition. */
    public ReadOptions withShape(ImageShape image) {
        return with(copy -> copy.shape = image);
    }

    /** Whether the first row of a table names the columns. */
    public ReadOptions withHeader(boolean present) {
        return with(copy -> copy.header = present);
    }

    /** Whether the first column of a table names the rows. */
    public ReadOptions withRowLabels(boolean present) {
        return with(copy -> copy.rowLabels = present);
    }

    /** The ASCII character between cells. A space stands for any run of spaces and tabs. */
    public ReadOptions withSeparator(char character) {
        if (character > '~' || character == '"' || character == '.' || Character.isLetterOrDigit(character)) {
            throw new InvalidInputException(
                    "'" + character + "' cannot separate cells. Give a comma, semicolon, tab, space or the like.");
        }
        return with(copy -> copy.separator = character);
    }

    /** Whether one and a half is written 1,5 and not 1.5. */
    public ReadOptions withDecimalComma(boolean comma) {
        return with(copy -> copy.decimalComma = comma);
    }

    /** The encoding of a text file that has no byte-order mark. */
    public ReadOptions withEncoding(Charset charset) {
        return with(copy -> copy.encoding = charset);
    }

    /** The order of a 3-D array's axes, such as {@code bands,lines,samples}. */
    public ReadOptions withAxes(String order) {
        CubeAxes parsed = CubeAxes.parse(order);
        return with(copy -> copy.axes = parsed);
    }

    /**
     * The only rows to use, after any transposition. Between commas stand indices from 0, ranges ({@code 103-108}), names,
     * or ranges with a unit ({@code 1340-1450nm}). What is left out keeps its index: see {@link Dataset#clean()}.
     */
    public ReadOptions withKeptRows(String list) {
        return with(copy -> copy.keptRows = list);
    }

    /** Rows to leave out, listed as for {@link #withKeptRows}. */
    public ReadOptions withDroppedRows(String list) {
        return with(copy -> copy.droppedRows = list);
    }

    /** Data points to leave out, listed as for {@link #withKeptRows}. */
    public ReadOptions withDroppedColumns(String list) {
        return with(copy -> copy.droppedColumns = list);
    }

    /** An image or a list that is non-zero at the data points to use. */
    public ReadOptions withMask(Path file) {
        return with(copy -> copy.mask = file);
    }

    /** Undoes a logarithm to the base {@code 2}, {@code 10} or {@code e}. With {@code +1}, as in {@code 2+1}, it is of x + 1. */
    public ReadOptions withUnlog(String base) {
        Logarithm parsed = Logarithm.parse(base);
        return with(copy -> copy.logarithm = parsed);
    }

    /** Whether to ignore the gains, offsets, masks, no-data values and ceiling that the file declares. */
    public ReadOptions withRaw(boolean stored) {
        return with(copy -> copy.raw = stored);
    }

    private ReadOptions with(Consumer<ReadOptions> change) {
        ReadOptions copy = new ReadOptions();
        copy.variable = variable;
        copy.transpose = transpose;
        copy.labels = labels;
        copy.noData = noData;
        copy.shape = shape;
        copy.header = header;
        copy.rowLabels = rowLabels;
        copy.separator = separator;
        copy.decimalComma = decimalComma;
        copy.encoding = encoding;
        copy.axes = axes;
        copy.keptRows = keptRows;
        copy.droppedRows = droppedRows;
        copy.droppedColumns = droppedColumns;
        copy.mask = mask;
        copy.logarithm = logarithm;
        copy.raw = raw;
        change.accept(copy);
        return copy;
    }

    @Nullable
    String variable() {
        return variable;
    }

    boolean hasNoData() {
        return noData != null;
    }

    Reading reading(Source source) {
        return new Reading(source, new TableOptions(header, rowLabels, separator, decimalComma, encoding), axes);
    }

    /** Applies the options that mean the same for every format. */
    Content applyTo(Content stored, Reading reading) {
        if (reading.hasIdleAxes()) {
            throw new Malformed("what was read is no bare array of three dimensions. Leave out --axes.");
        }
        Content content = chosen(arranged(raw ? stored.raw() : stored, reading), reading);
        if (content.needsCalibration()) {
            reading.note(
                    "The file declares gains or offsets, which are applied before factorizing; --raw ignores them.");
        } else if (content.factor() != 1 && logarithm == null) {
            reading.note("The file declares the factor " + NumberText.rounded(content.factor())
                    + ". It changes no answer, so W is in stored units.");
        }
        content = logarithm == null ? content : logarithm.undo(content);
        Suspicion.raise(
                content,
                new Suspicion.Settled(transpose || reading.isOriented(), logarithm != null, noData != null),
                reading);
        return content;
    }

    private Content arranged(Content stored, Reading reading) {
        Content content = transpose && !reading.isOriented() ? stored.transposed() : stored;
        if (labels != null) {
            content = content.withColumns(content.columns().withLabels(LabelFile.read(labels, content, reading)));
        }
        if (noData != null) {
            content = content.withNoData(noData);
        }
        Raster own = content.raster();
        if (shape != null && (own == null || own.lines() != shape.lines() || own.samples() != shape.samples())) {
            content = content.withRaster(shape.toRaster());
        }
        return content;
    }

    private Content chosen(Content content, Reading reading) {
        Subset subset = new Subset(content, reading);
        if (keptRows != null) {
            subset.keepRows(keptRows);
        }
        if (droppedRows != null) {
            subset.dropRows(droppedRows);
        }
        if (droppedColumns != null) {
            subset.dropColumns(droppedColumns);
        }
        if (mask != null) {
            Dataset file = Dataset.read(mask);
            file.files().forEach(reading::include);
            subset.mask(file.content(), file.name());
        }
        return subset.chosen();
    }
}
