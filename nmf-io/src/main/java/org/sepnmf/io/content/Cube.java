package org.sepnmf.io.content;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Matrices;
import org.sepnmf.io.storage.NumberArray;
import org.sepnmf.io.storage.StridedMatrix;

/** An array of three dimensions, before it is known which are the bands. */
record Cube(NumberArray values, List<Long> sizes, boolean columnMajor) {
    /** A cube whose pixels are scattered is copied to pixel order up to this many values; beyond, it is read in place. */
    private static final long REORDER_LIMIT = 1L << 27;

    /** @param declared the order that the file states, if it does */
    Content read(@Nullable CubeAxes declared, Reading reading) throws IOException {
        CubeAxes axes = reading.takeAxes().orElse(declared);
        if (axes == null) {
            axes = CubeAxes.USUAL;
            int likely = BandDimension.of(this);
            if (likely != axes.bands()) {
                reading.suspects(
                        "The bands of the " + StoredVariable.describe(sizes) + " array look like the dimension of "
                                + sizes.get(likely) + ", but the last was taken. If so, give --axes "
                                + CubeAxes.withBandsAt(likely).join(",") + "; if not, --axes " + axes.join(",") + ".");
            }
        }
        reading.note("Took the " + StoredVariable.describe(sizes) + " array as " + axes.join(" x ") + ".");
        int lines = Limits.length(sizes.get(axes.lines()), "lines");
        int samples = Limits.length(sizes.get(axes.samples()), "samples");
        Limits.length((long) lines * samples, "pixels");
        StridedMatrix cube = new StridedMatrix(
                values,
                0,
                Limits.length(sizes.get(axes.bands()), "bands"),
                stride(axes.bands()),
                lines,
                stride(axes.lines()),
                samples,
                stride(axes.samples()));
        // Every value of a block of pixels would lie on a cache line of its own, which many passes would pay for.
        boolean scattered = cube.rowStride() > 1 && cube.sampleStride() > 1;
        return Content.of(scattered && values.length() <= REORDER_LIMIT ? Matrices.copyOf(cube) : cube)
                .withRaster(new Raster(lines, samples, false, null));
    }

    long stride(int dimension) {
        return StoredVariable.sizeOf(columnMajor ? sizes.subList(0, dimension) : sizes.subList(dimension + 1, 3));
    }
}
