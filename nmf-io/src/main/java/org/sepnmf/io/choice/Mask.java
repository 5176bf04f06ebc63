package org.sepnmf.io.choice;

import java.util.BitSet;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.clean.Physical;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Raster;

/** A user's mask: an image of one band, a table of lines × samples, or a list with a value for each data point. */
final class Mask {
    private Mask() {}

    /** The columns of the data at which the mask is zero or missing. */
    static BitSet hidden(Content mask, String name, Content data) {
        Matrix values = Physical.uncalibrated(mask);
        int columns = data.matrix().columns();
        Raster own = mask.raster();
        Raster image = data.raster();
        boolean list = Math.min(values.rows(), values.columns()) == 1 && (own == null || own.lines() == 1);
        int lines = own == null ? values.rows() : own.lines();
        int samples = own == null ? values.columns() : own.samples();
        boolean fits = (long) values.rows() * values.columns() == columns
                && (list
                        || ((own == null || values.rows() == 1)
                                && (image == null || (image.lines() == lines && image.samples() == samples))));
        if (!fits) {
            throw new InvalidInputException(name + ": the mask is " + lines + " x " + samples
                    + (own != null && values.rows() > 1 ? " in " + values.rows() + " bands" : "")
                    + ", but the data has "
                    + (image == null ? columns + " columns" : image.lines() + " x " + image.samples() + " pixels")
                    + ". Give an image of that size in one band, or a list with a 0 or 1 for each data point.");
        }
        Raster grid = list || image == null ? new Raster(lines, samples, false, null) : image;
        BitSet masked = mask.columns().excluded(false);
        BitSet hidden = new BitSet();
        for (int line = 0; line < lines; line++) {
            for (int sample = 0; sample < samples; sample++) {
                double value = own == null
                        ? values.get(line, sample)
                        : masked.get(own.column(line, sample)) ? 0 : values.get(0, own.column(line, sample));
                hidden.set(grid.column(line, sample), !(Math.abs(value) > 0));
            }
        }
        return hidden;
    }
}
