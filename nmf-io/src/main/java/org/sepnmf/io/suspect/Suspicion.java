package org.sepnmf.io.suspect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.io.clean.Physical;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Unit;
import org.sepnmf.io.table.AxisGuess;

/** Warns of what looks wrong where the file declares nothing. It looks at a few thousand values, and changes none. */
public final class Suspicion {
    private static final int SAMPLED_COLUMNS = 400;
    private static final int SAMPLED_ROWS = 12;
    private static final int LEAST_BANDS = 10;

    /** Zeros stand apart in a band whose least other value is above this share of its median. */
    private static final double APART = 0.2;

    /** What the user has said, so that it is not asked again. */
    public record Settled(boolean orientation, boolean scale, boolean noData) {}

    private Suspicion() {}

    public static void raise(Content content, Settled settled, Reading reading) {
        if (content.matrix() instanceof SparseMatrix) {
            return;
        }
        Matrix values = Physical.uncalibrated(content);
        boolean image = content.raster() != null;
        Side rows = Side.of(content, values, true);
        Strangers.warn(rows, image, reading);
        if (image) {
            if (!settled.noData()) {
                warnOfZeros(sample(content, rows), reading);
            }
            return;
        }
        Strangers.warn(Side.of(content, values, false), false, reading);
        if (!settled.scale()) {
            LogScale.warn(
                    content,
                    Stream.of(sample(content, rows))
                            .flatMapToDouble(Arrays::stream)
                            .filter(Double::isFinite)
                            .toArray(),
                    reading);
        }
        List<Double> across = content.columns().wavelengths();
        if (!settled.orientation()
                && content.rows().wavelengths().isEmpty()
                && across.size() >= LEAST_BANDS
                && (Collections.min(across) >= AxisGuess.SPECTRAL
                        || Unit.in(content.columns().unit()).isPresent())) {
            reading.suspects(
                    "The columns are headed by wavelengths, so the pure ones found will be wavelengths. If each row is a spectrum, give --transpose.");
        }
    }

    /** Some rows, the first and last among them, at columns from all over the matrix. */
    private static double[][] sample(Content content, Side rows) {
        int columns = content.matrix().columns();
        BitSet unused = content.columns().unused();
        // Multiples of the golden ratio fall in step with no image's width.
        int[] places = IntStream.range(0, Math.min(columns, SAMPLED_COLUMNS))
                .map(k -> columns <= SAMPLED_COLUMNS ? k : (int) (k * 0.6180339887 % 1 * columns))
                .filter(column -> !unused.get(column))
                .toArray();
        Side spread = new Side(rows.matrix(), true, rows.axis(), rows.lines(), places);
        int last = rows.lines().length - 1;
        int count = Math.min(last + 1, SAMPLED_ROWS * SAMPLED_COLUMNS / Math.max(1, places.length));
        return IntStream.range(0, count)
                .mapToObj(k -> spread.values((int) ((long) k * last / Math.max(1, count - 1))))
                .toArray(double[][]::new);
    }

    /** Pixels that are zero in some bands only, as at the edge of a swath, would pass for a material. */
    private static void warnOfZeros(double[][] bands, Reading reading) {
        for (double[] band : bands) {
            long zeros = IntStream.range(0, band.length)
                    .filter(pixel -> band[pixel] == 0 && Stream.of(bands).anyMatch(other -> other[pixel] > 0))
                    .count();
            if (zeros > 1 && standApart(Trait.distinct(band))) {
                reading.suspects(
                        "Some pixels are 0 in some bands only, far below all other values there. If 0 means no data, give --nodata 0.");
                return;
            }
        }
    }

    private static boolean standApart(double[] ascending) {
        return ascending.length > 3 * LEAST_BANDS
                && ascending[0] == 0
                && ascending[1] > APART * ascending[ascending.length / 2];
    }
}
