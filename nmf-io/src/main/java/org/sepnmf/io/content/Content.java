package org.sepnmf.io.content;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.Matrices;
import org.sepnmf.io.storage.NumberArray;
import org.sepnmf.io.storage.StridedMatrix;

/** A matrix with what its file says about it: what every reader gives and every writer takes. */
public record Content(
        Matrix matrix, Axis rows, Axis columns, @Nullable Raster raster, Validity validity) {

    public Content {
        rows.check(matrix.rows(), "rows");
        columns.check(matrix.columns(), "columns");
        if (raster != null && (long) raster.lines() * raster.samples() != matrix.columns()) {
            throw new InvalidInputException("An image of " + raster.lines() + " x " + raster.samples() + " has "
                    + (long) raster.lines() * raster.samples() + " pixels, but the matrix has " + matrix.rows()
                    + " rows and " + matrix.columns() + " columns. Correct --shape, or add --transpose if the pixels"
                    + " are the rows.");
        }
    }

    public static Content of(Matrix matrix) {
        return new Content(matrix, Axis.PLAIN, Axis.PLAIN, null, Validity.ALL);
    }

    /** An image with its pixels in lines. */
    public static Content ofCube(StridedMatrix cube, @Nullable Georeference georeference) {
        return of(cube).withRaster(new Raster(cube.lines(), cube.samples(), false, georeference));
    }

    /** A vector (as one column), a matrix, or a cube whose axes have no names. */
    public static Content ofArray(NumberArray values, List<Long> shape, boolean columnMajor, Reading reading)
            throws IOException {
        return ofArray(values, shape, columnMajor, null, reading);
    }

    /** The same, where the file may state the order of a cube's axes. */
    public static Content ofArray(
            NumberArray values, List<Long> shape, boolean columnMajor, @Nullable CubeAxes axes, Reading reading)
            throws IOException {
        List<Long> sizes =
                shape.size() > 3 ? shape.stream().filter(size -> size != 1).toList() : shape;
        if (sizes.size() > 3) {
            throw new Malformed("the array has the " + shape.size() + " dimensions " + StoredVariable.describe(shape)
                    + ". Save a matrix, or a cube of lines x samples x bands.");
        }
        if (sizes.contains(0L)) {
            throw new Malformed(
                    "the array is empty: " + StoredVariable.describe(shape) + ". Save one that holds values.");
        }
        if (sizes.size() == 3) {
            return new Cube(values, sizes, columnMajor).read(axes, reading);
        }
        int first = sizes.isEmpty() ? 1 : Limits.length(sizes.get(0), "rows");
        int second = sizes.size() < 2 ? 1 : Limits.length(sizes.get(1), "columns");
        return of(
                columnMajor
                        ? StridedMatrix.columnMajor(values, first, second)
                        : StridedMatrix.rowMajor(values, first, second));
    }

    public Content withMatrix(Matrix values) {
        return new Content(values, rows, columns, raster, validity);
    }

    public Content withRows(Axis axis) {
        return new Content(matrix, axis, columns, raster, validity);
    }

    public Content withColumns(Axis axis) {
        return new Content(matrix, rows, axis, raster, validity);
    }

    public Content withRaster(Raster image) {
        return new Content(matrix, rows, columns, image, validity);
    }

    /** Adds a value that means "no data". */
    public Content withNoData(double value) {
        return withValidity(validity.withNoData(value));
    }

    public Content withValidity(Validity declared) {
        return new Content(matrix, rows, columns, raster, declared);
    }

    /** Without the gains, offsets, masks and limits that the file declares. */
    public Content raw() {
        return new Content(matrix, rows.raw(), columns.raw(), raster, Validity.ALL);
    }

    public List<Double> noData() {
        return validity.noData();
    }

    /** Whether the declared gains and offsets change more than the scale. */
    public boolean needsCalibration() {
        return !rows.calibration().isFactor() || !columns.calibration().isFactor();
    }

    /** What turns the values that are factorized into physical ones: 1 if they are, or if none is declared. */
    public double factor() {
        return needsCalibration()
                ? 1
                : rows.calibration().gain(0) * columns.calibration().gain(0);
    }

    public Content transposed() {
        return new Content(Matrices.transposed(matrix), columns, rows, null, validity);
    }

    /** The image; a single line if the matrix is none. */
    public Raster grid() {
        return raster != null ? raster : new Raster(1, matrix.columns(), false, null);
    }

    /** The same image with pixel = line × samples + sample. */
    public Content inLines() throws IOException {
        if (raster == null || !raster.columnMajor()) {
            return this;
        }
        int bands = matrix.rows();
        NumberArray values = Matrices.copyOf(matrix).values();
        long sampleStride = (long) raster.lines() * bands;
        return new Content(
                new StridedMatrix(values, 0, bands, 1, raster.lines(), bands, raster.samples(), sampleStride),
                rows,
                Axis.PLAIN,
                new Raster(raster.lines(), raster.samples(), false, raster.georeference()),
                validity);
    }

    /** W for this input, with names or none. */
    public Content components(Matrix w, List<String> names) {
        return new Content(
                w,
                rows.raw().withCalibration(Calibration.uniform(factor(), 0)),
                Axis.PLAIN.withLabels(names),
                null,
                Validity.ALL);
    }

    /** H for this input, with names or none. */
    public Content weights(Matrix h, List<String> names) {
        return new Content(h, Axis.PLAIN.withLabels(names), columns.raw(), raster, Validity.ALL.withNoData(Double.NaN));
    }

    public List<String> namesOf(List<Integer> picks) {
        return picks.stream()
                .map(pick -> columns.labels().isEmpty()
                        ? "column " + pick
                        : columns.labels().get(pick))
                .toList();
    }
}
