package org.sepnmf.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.clean.Cleaning;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Exclusion;
import org.sepnmf.io.content.Georeference;
import org.sepnmf.io.content.Names;
import org.sepnmf.io.content.Raster;
import org.sepnmf.io.content.Unit;
import org.sepnmf.io.text.NumberParser;

/**
 * A matrix as a file stores it, with what the file says about it. Immutable.
 *
 * <p>Binary files are mapped, not copied, so they must not change while the matrix is in use. There is nothing to
 * close. Every fault of the input is an {@link org.sepnmf.api.InvalidInputException}.
 */
public final class Dataset {
    private final Content content;
    private final Origin origin;
    private volatile @Nullable Boolean corpus;

    record Origin(
            String name,
            String format,
            @Nullable String variable,
            List<Path> files,
            List<String> notes,
            List<Diagnostic> warnings,
            boolean noDataGiven) {}

    Dataset(Content content, Origin origin) {
        this.content = content;
        this.origin = origin;
    }

    /** Reads a file in any known format, which its content decides. The path {@code -} is standard input. */
    public static Dataset read(Path path, ReadOptions options) {
        return Input.open(path).read(options);
    }

    public static Dataset read(Path path) {
        return read(path, ReadOptions.defaults());
    }

    /** Reads a stream to its end, and leaves it open. The name stands for it in messages. */
    public static Dataset read(InputStream stream, String name, ReadOptions options) {
        return Input.open(stream, name).read(options);
    }

    /** A matrix from elsewhere, to be cleaned or written. */
    public static Dataset of(Matrix matrix) {
        return of(matrix, "the matrix");
    }

    /** The same with a name for messages. */
    public static Dataset of(Matrix matrix, String name) {
        return new Dataset(
                Content.of(matrix), new Origin(name, "memory", null, List.of(), List.of(), List.of(), false));
    }

    /** The stored values, with no-data values as they are and empty cells as NaN. Only a logarithm is undone. */
    public Matrix matrix() {
        return content.matrix();
    }

    /** The chosen part of the matrix without its missing data, and with any offsets applied, fit to factorize. This reads the matrix once, more if it has faults. */
    public CleanData clean() {
        return new CleanData(this, Cleaning.of(content, origin.name(), !origin.noDataGiven()));
    }

    /** One label for each row, or none. */
    public List<String> rowLabels() {
        return content.rows().labels();
    }

    /** One label for each column, or none. */
    public List<String> columnLabels() {
        return content.columns().labels();
    }

    /** One wavelength (or other position on a numeric axis) for each row, or none. */
    public List<Double> wavelengths() {
        return content.rows().wavelengths();
    }

    public Optional<String> wavelengthUnit() {
        return Optional.of(content.rows().unit()).filter(unit -> !unit.isEmpty());
    }

    /** The width of each band at half its height, in the unit of the wavelengths, or none. */
    public List<Double> bandWidths() {
        return content.rows().widths();
    }

    /** What the wavelengths are, for an axis: "wavelength (nm)", "energy (eV)". Empty if nothing says. */
    public Optional<String> axisTitle() {
        return titleOf(content.rows());
    }

    /** Whether the rows are genes, by their heading or by the look of their names. */
    public boolean hasGeneRows() {
        return content.rows().hasGenes();
    }

    /** As {@link #axisTitle()}, for the columns' labels, as when a table of spectra was turned round. */
    public Optional<String> columnTitle() {
        Axis columns = content.columns();
        // Names that were given later stand in the place of the wavelengths.
        boolean renamed =
                !columns.wavelengths().isEmpty() && !columns.labels().stream().allMatch(NumberParser.plain()::parse);
        return renamed ? Optional.empty() : titleOf(columns);
    }

    private static Optional<String> titleOf(Axis axis) {
        return Unit.in(axis.unit())
                .map(unit -> unit.quantity() + " (" + unit + ")")
                .or(() -> Stream.of(axis.title(), axis.unit())
                        .filter(text -> !text.isEmpty())
                        .findFirst());
    }

    /**
     * What turns the values of {@link #clean()}, and so W, into the file's physical units. It is 1 unless the file
     * declares one factor for all values, which changes no answer and is not applied.
     */
    public double scaleFactor() {
        return content.factor();
    }

    /** The image whose pixels the columns are. */
    public Optional<ImageShape> image() {
        return Optional.ofNullable(content.raster())
                .map(raster -> new ImageShape(raster.lines(), raster.samples(), raster.columnMajor()));
    }

    /** Where the image lies, in words. The full georeferencing passes to ENVI and GeoTIFF output. */
    public Optional<String> georeference() {
        return Optional.ofNullable(content.raster()).map(Raster::georeference).map(Georeference::describe);
    }

    /** Whether this looks like a corpus: whole counts, not of genes, stored sparsely or mostly zeros in a table that is no image. */
    public boolean isCorpus() {
        Boolean known = corpus;
        if (known == null) {
            known = Stream.of(content.rows(), content.columns()).noneMatch(axis -> Names.isOfGenes(axis.title()))
                    && Counts.areCorpus(content.matrix(), image().isPresent());
            corpus = known;
        }
        return known;
    }

    /** The values that the file or the options declare to mean "no data". */
    public List<Double> noData() {
        return content.noData();
    }

    /** The rows that the file marks as bad bands, ascending. */
    public List<Integer> badRows() {
        return content.rows().bad();
    }

    /** The path as given, or the name of the stream. */
    public String name() {
        return origin.name();
    }

    /** The name of the format, for people. */
    public String format() {
        return origin.format();
    }

    /** The variable or sheet that was read, in a format that can hold several. */
    public Optional<String> variable() {
        return Optional.ofNullable(origin.variable());
    }

    /** Every file that was read, headers and labels too. Give them to {@link Output#protecting}. */
    public List<Path> files() {
        return origin.files();
    }

    /** What was taken as variable, header, labels and so on, in whole sentences. */
    public List<String> notes() {
        return origin.notes();
    }

    /** Guesses that a user should check, in whole sentences. Those on missing data come from {@link #clean()}. */
    public List<String> warnings() {
        return Diagnostic.messages(diagnostics());
    }

    /** The same with their codes. */
    public List<Diagnostic> diagnostics() {
        return origin.warnings();
    }

    public Dataset withRowLabels(List<String> labels) {
        return new Dataset(content.withRows(content.rows().withLabels(labels)), origin);
    }

    public Dataset withColumnLabels(List<String> labels) {
        return new Dataset(content.withColumns(content.columns().withLabels(labels)), origin);
    }

    /** Sets the wavelengths of the rows. The unit may be empty. */
    public Dataset withWavelengths(List<Double> wavelengths, String unit) {
        return new Dataset(content.withRows(content.rows().withWavelengths(wavelengths, unit)), origin);
    }

    public Dataset withBandWidths(List<Double> widths) {
        return new Dataset(content.withRows(content.rows().withWidths(widths)), origin);
    }

    /** Leaves out more rows, as {@link ReadOptions#withDroppedRows} does. */
    public Dataset withDroppedRows(Collection<Integer> rows) {
        BitSet dropped = new BitSet();
        rows.forEach(row -> dropped.set(Objects.checkIndex(row, matrix().rows())));
        return new Dataset(content.withRows(content.rows().excluding(Exclusion.chosen(dropped))), origin);
    }

    public Dataset withImage(ImageShape shape) {
        return new Dataset(content.withRaster(shape.toRaster()), origin);
    }

    Content content() {
        return content;
    }
}
