package org.sepnmf.io;

import java.nio.file.Path;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Calibration;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.envi.EnviWriter;
import org.sepnmf.io.matlab.Mat5Writer;
import org.sepnmf.io.numpy.Npy;
import org.sepnmf.io.sparse.MatrixMarket;
import org.sepnmf.io.storage.FileNames;
import org.sepnmf.io.storage.Staging;
import org.sepnmf.io.table.TableWriter;
import org.sepnmf.io.tiff.TiffWriter;

/** Sends a matrix to the writer of a format. */
final class MatrixWriters {
    private MatrixWriters() {}

    /** @param name one letter, for formats that name their variables */
    static void stage(Content content, char name, Path target, Format format, Staging staging) {
        Matrix matrix = content.matrix();
        boolean image = format == Format.TIFF
                || (format == Format.ENVI && !FileNames.extension(target).equals("sli"));
        if (image && content.raster() == null) {
            staging.warn(target + " is an image of one line, since the matrix has no shape. Give --shape LINESxSAMPLES"
                    + " if its columns are pixels.");
        }
        if (format != Format.TIFF && format != Format.ENVI && content.needsCalibration()) {
            staging.warn(Calibration.LOST);
        }
        if (!image
                && content.raster() != null
                && !content.columns().excluded(false).isEmpty()) {
            staging.warn("The output cannot hold the input's mask. Write an ENVI image or GeoTIFF to keep it.");
        }
        switch (format) {
            case CSV -> staging.add(target, stream -> TableWriter.write(content, ',', stream));
            case TSV -> staging.add(target, stream -> TableWriter.write(content, '\t', stream));
            case NPY -> staging.add(target, stream -> Npy.write(matrix, stream));
            case MAT -> {
                if (!Mat5Writer.holds(matrix)) {
                    throw Staging.refusal(
                            target,
                            "a " + matrix.rows() + " x " + matrix.columns()
                                    + " matrix is over the 2 GB that a MATLAB 5 variable holds; .npy has no such limit");
                }
                staging.add(target, stream -> Mat5Writer.write(matrix, name, stream));
            }
            case ENVI -> EnviWriter.stage(content, target, staging);
            case TIFF -> TiffWriter.stage(content, target, staging);
            case MTX -> staging.add(target, stream -> MatrixMarket.write(matrix, stream));
        }
    }
}
