package org.sepnmf.io.tiff;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Raster;
import org.sepnmf.io.storage.Matrices;
import org.sepnmf.io.storage.Staging;
import org.sepnmf.io.text.NumberText;

/** Writes an image of doubles as uncompressed GeoTIFF, pixel by pixel, which takes one pass. */
public final class TiffWriter {
    private static final int MAX_BANDS = 65535;

    /** Leaves room for the tags below the 4 GB of classic TIFF. */
    private static final long CLASSIC_LIMIT = 4_000_000_000L;

    private static final int STRIP_SIZE = 1 << 16;

    private TiffWriter() {}

    public static void stage(Content content, Path target, Staging staging) {
        int bands = content.matrix().rows();
        if (bands > MAX_BANDS) {
            throw Staging.refusal(target, "TIFF holds at most " + MAX_BANDS + " bands, not " + bands);
        }
        Raster raster = content.grid();
        long lineSize = (long) Double.BYTES * bands * raster.samples();
        DirectoryWriter tags = new DirectoryWriter(lineSize * raster.lines() > CLASSIC_LIMIT);
        tags.integer(Tag.WIDTH, raster.samples());
        tags.integer(Tag.HEIGHT, raster.lines());
        tags.shorts(Tag.BANDS, bands);
        tags.shorts(Tag.BITS, repeated(Double.SIZE, bands));
        tags.shorts(Tag.SAMPLE_FORMAT, repeated(3, bands));
        tags.shorts(Tag.EXTRA_SAMPLES, repeated(0, bands - 1));
        tags.shorts(Tag.COMPRESSION, 1);
        tags.shorts(Tag.PHOTOMETRIC, 1);
        tags.shorts(Tag.PLANAR, 1);
        tags.text(Tag.GDAL_METADATA, BandMetadata.write(content.rows(), bands), StandardCharsets.UTF_8);
        if (!content.noData().isEmpty()) {
            tags.text(
                    Tag.GDAL_NO_DATA,
                    NumberText.of(content.noData().get(0)).toLowerCase(Locale.ROOT),
                    StandardCharsets.UTF_8);
        }
        if (raster.georeference() != null) {
            GeoKeys.write(raster.georeference(), tags, staging::warn);
        }
        if (Double.isFinite(content.validity().ceiling())) {
            staging.warn("A GeoTIFF cannot hold the input's saturation ceiling. Write ENVI to keep it.");
        }
        SideFiles.stage(content, target, staging);
        addStrips(tags, raster.lines(), lineSize);
        staging.add(target, stream -> {
            stream.write(tags.toBytes());
            Matrices.writeColumns(content.inLines().matrix(), stream);
        });
    }

    /** Writes GDAL's mask of a whole image: a byte for each pixel, 0 where it is hidden. */
    static void writeMask(Raster raster, BitSet hidden, int bands, OutputStream stream) throws IOException {
        DirectoryWriter tags = new DirectoryWriter(false);
        tags.integer(Tag.WIDTH, raster.samples());
        tags.integer(Tag.HEIGHT, raster.lines());
        tags.shorts(Tag.BITS, Byte.SIZE);
        tags.shorts(Tag.COMPRESSION, 1);
        tags.shorts(Tag.PHOTOMETRIC, 1);
        // The flag 2 says that the one mask is for every band.
        String flags = IntStream.rangeClosed(1, bands)
                .mapToObj(band -> "<Item name=\"INTERNAL_MASK_FLAGS_" + band + "\">2</Item>\n")
                .collect(Collectors.joining("", "<GDALMetadata>\n", "</GDALMetadata>\n"));
        tags.text(Tag.GDAL_METADATA, flags, StandardCharsets.UTF_8);
        addStrips(tags, raster.lines(), raster.samples());
        stream.write(tags.toBytes());
        for (int line = 0; line < raster.lines(); line++) {
            for (int sample = 0; sample < raster.samples(); sample++) {
                stream.write(hidden.get(raster.column(line, sample)) ? 0 : 255);
            }
        }
    }

    /** Must come last, since the strips start where the tags end. */
    private static void addStrips(DirectoryWriter tags, int lines, long lineSize) {
        int height = (int) Math.max(1, Math.min(lines, STRIP_SIZE / lineSize));
        long[] strips = new long[(lines - 1) / height + 1];
        tags.integer(Tag.ROWS_PER_STRIP, height);
        Arrays.setAll(strips, strip -> Math.min(height, lines - strip * height) * lineSize);
        tags.words(Tag.STRIP_SIZES, strips);
        tags.words(Tag.STRIP_OFFSETS, strips);
        long start = tags.toBytes().length;
        Arrays.setAll(strips, strip -> start + strip * lineSize * height);
        tags.words(Tag.STRIP_OFFSETS, strips);
    }

    private static int[] repeated(int value, int count) {
        return IntStream.range(0, count).map(index -> value).toArray();
    }
}
