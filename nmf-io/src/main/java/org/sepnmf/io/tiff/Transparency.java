package org.sepnmf.io.tiff;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Exclusion;
import org.sepnmf.io.content.Raster;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.StridedMatrix;

/** The pixels that an alpha band or a mask hides. */
final class Transparency {
    private Transparency() {}

    /**
     * Writers mark a fourth band as alpha unasked. So it counts as such only if most of it is clear or opaque.
     *
     * @param extras the kind of each of the last bands, where 0 is data
     */
    static Content ofAlpha(Content image, List<Double> extras, Reading reading) {
        Content content = image;
        int bands = image.matrix().rows();
        for (int k = 0; k < extras.size() && extras.size() < bands; k++) {
            int band = bands - extras.size() + k;
            if (extras.get(k) == 0) {
                continue;
            }
            Matrix matrix = image.matrix();
            IntToDoubleFunction alpha = pixel -> matrix.get(band, pixel);
            double opaque = IntStream.range(0, matrix.columns())
                    .mapToDouble(alpha)
                    .max()
                    .orElse(0);
            long plain = IntStream.range(0, matrix.columns())
                    .mapToDouble(alpha)
                    .filter(value -> value == 0 || value == opaque)
                    .count();
            if (2 * plain <= matrix.columns()) {
                reading.guessed(
                        "The file calls band " + band + " transparency, but it looks like no mask, and was taken"
                                + " as data. If it is none, give --drop-bands " + band + ".");
                continue;
            }
            reading.note("Took band " + band + " as transparency.");
            List<Integer> bad = Stream.concat(content.rows().bad().stream(), Stream.of(band))
                    .distinct()
                    .sorted()
                    .toList();
            content = content.withRows(content.rows().withBad(bad));
            // A band of zeros alone was never filled in.
            content = opaque > 0 ? hiding(content, pixel -> alpha.applyAsDouble(pixel) == 0) : content;
        }
        return content;
    }

    /** A pixel is hidden if any band of the mask is 0 there. */
    static Content ofMask(Content image, StridedMatrix mask) {
        Raster raster = image.grid();
        if (mask.lines() != raster.lines() || mask.samples() != raster.samples()) {
            throw new Malformed(
                    "its mask has " + mask.lines() + " x " + mask.samples() + " pixels, and the image " + raster.lines()
                            + " x " + raster.samples() + ". Remove a .msk file that is left from another image.");
        }
        return hiding(image, pixel -> IntStream.range(0, mask.rows()).anyMatch(band -> mask.get(band, pixel) == 0));
    }

    private static Content hiding(Content image, IntPredicate hidden) {
        BitSet pixels = IntStream.range(0, image.matrix().columns())
                .filter(hidden)
                .collect(BitSet::new, BitSet::set, BitSet::or);
        return image.withColumns(image.columns().excluding(Exclusion.masked(pixels)));
    }
}
