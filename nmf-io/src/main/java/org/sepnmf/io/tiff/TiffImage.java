package org.sepnmf.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.Canvas;
import org.sepnmf.io.storage.ElementType;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.NumberArray;

/** The pixels of one TIFF image: their strips or tiles, and how those are coded. */
final class TiffImage {
    private static final int DIFFERENCES = 2;
    private static final int FLOAT_DIFFERENCES = 3;

    private final Bytes file;
    private final ByteOrder order;
    private final Shape shape;
    private final Compression compression;
    private final long predictor;
    private final boolean tiled;
    private final int blockWidth;
    private final int blockHeight;
    private final int across;
    private final int down;
    private final int pixelSize;
    private final NumberArray offsets;
    private final NumberArray sizes;

    /** @param planar whether the bands are stored one after another, and not pixel by pixel
     * @param bilevel whether a pixel is stored as one bit, which is decoded to a byte */
    record Shape(int width, int height, int bands, ElementType type, boolean planar, boolean bilevel) {
        static Shape of(Directory tags) {
            long bits = tags.number(Tag.BITS, 1);
            long format = tags.number(Tag.SAMPLE_FORMAT, 1);
            if (format == 5 || format == 6) {
                throw Malformed.complex("the image");
            }
            boolean bilevel = bits == 1 && tags.number(Tag.BANDS, 1) == 1;
            ElementType type = bilevel
                    ? ElementType.UINT8
                    : bits % 8 != 0 ? null : ElementType.of(format == 2 ? 'i' : format == 3 ? 'f' : 'u', bits / 8);
            if (type == null || tags.list(Tag.BITS).stream().anyMatch(other -> other != bits)) {
                throw new Malformed("its samples of " + bits + " bits, or of mixed sizes, cannot be read. Convert the"
                        + " file with gdal_translate -ot Float32.");
            }
            int bands = tags.size(Tag.BANDS, 1, "bands");
            return new Shape(
                    tags.size(Tag.WIDTH, 0, "samples"),
                    tags.size(Tag.HEIGHT, 0, "lines"),
                    bands,
                    type,
                    bands == 1 || tags.number(Tag.PLANAR, 1) == 2,
                    bilevel);
        }

        long bytes() {
            return Limits.product(width, height, bands, type.size());
        }
    }

    TiffImage(Bytes file, Directory tags) {
        this.file = file;
        order = tags.order();
        shape = Shape.of(tags);
        compression = Compression.of(tags.number(Tag.COMPRESSION, 1));
        boolean predicts = compression == Compression.LZW || compression == Compression.DEFLATE;
        predictor = predicts ? tags.number(Tag.PREDICTOR, 1) : 1;
        if (predictor < 1 || predictor > FLOAT_DIFFERENCES || tags.number(Tag.PHOTOMETRIC, 1) == 6) {
            throw new Malformed(
                    "its TIFF predictor or YCbCr colour cannot be read. Convert the file with gdal_translate.");
        }
        tiled = tags.has(Tag.TILE_OFFSETS);
        blockWidth = tiled ? tags.size(Tag.TILE_WIDTH, 0, "samples a tile") : shape.width;
        blockHeight = tiled
                ? tags.size(Tag.TILE_HEIGHT, 0, "lines a tile")
                : (int) Math.max(1, Math.min(shape.height, tags.number(Tag.ROWS_PER_STRIP, shape.height)));
        across = (shape.width - 1) / blockWidth + 1;
        down = (shape.height - 1) / blockHeight + 1;
        pixelSize = Limits.length((long) shape.type.size() * (shape.planar ? 1 : shape.bands), "bytes a pixel");
        offsets = tags.numbers(tiled ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
        sizes = tags.numbers(tiled ? Tag.TILE_SIZES : Tag.STRIP_SIZES);
        checkBlocks();
    }

    Shape shape() {
        return shape;
    }

    ByteOrder order() {
        return order;
    }

    /** Refuses blocks that cannot hold what the tags promise, before any room is made for it. */
    private void checkBlocks() {
        long blocks = Limits.product(across, down, shape.planar ? shape.bands : 1);
        if (offsets.length() != blocks || sizes.length() != blocks) {
            throw Malformed.damaged("a TIFF image of " + shape.height + " x " + shape.width + " x " + shape.bands
                    + " needs " + blocks + " blocks, but has " + offsets.length());
        }
        for (long block = 0; block < blocks; block++) {
            long size = stored(block).size();
            if (size > 0 && compression.capacity(size) < decodedSize(block) / (shape.bilevel ? Byte.SIZE : 1)) {
                throw Malformed.damaged("block " + block + " of the TIFF image has " + size + " bytes, too few for "
                        + decodedSize(block));
            }
        }
    }

    /** The pixels where they lie in the file, if they are plain strips in order. */
    @Nullable
    Bytes inPlace() {
        if (tiled || shape.bilevel || compression != Compression.NONE) {
            return null;
        }
        long next = (long) offsets.get(0);
        for (long block = 0; block < offsets.length(); block++) {
            if (offsets.get(block) != (double) next || sizes.get(block) == 0) {
                return null;
            }
            next += decodedSize(block);
        }
        return file.part((long) offsets.get(0), shape.bytes(), "the image");
    }

    /** Decodes the pixels to a canvas from {@code start} on. A block that was never written holds {@code absent}. */
    void paint(Canvas canvas, long start, double absent) throws IOException {
        Limits.requireHeap(Limits.product(decodedSize(0), 2), "a block of the TIFF image");
        if (decodedSize(0) > Bytes.MAX_SLICE) {
            throw new Malformed("a block of the image is over 1 GB. Convert it with gdal_translate -co TILED=YES.");
        }
        byte[] pixels = new byte[(int) decodedSize(0)];
        int rowSize = blockWidth * pixelSize;
        for (long block = 0; block < offsets.length(); block++) {
            int length = (int) decodedSize(block);
            decode(stored(block), pixels, length, absent);
            long left = block % across * blockWidth;
            long top = block / across % down * blockHeight;
            long plane = block / across / down;
            int run = (int) Math.min(blockWidth, shape.width - left) * pixelSize;
            for (int row = 0; row < length / rowSize && top + row < shape.height; row++) {
                long pixel = (plane * shape.height + top + row) * shape.width + left;
                canvas.put(start + pixel * pixelSize, pixels, row * rowSize, run);
            }
        }
    }

    private void decode(Bytes stored, byte[] pixels, int length, double absent) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(pixels).order(order);
        if (stored.size() == 0) {
            for (int at = 0; at < length; at += shape.type.size()) {
                shape.type.put(buffer, at, absent);
            }
            return;
        }
        if (shape.bilevel) {
            decodeBits(stored, pixels, length);
            return;
        }
        compression.decode(stored, pixels, length);
        int rowSize = blockWidth * pixelSize;
        for (int row = 0; row < length; row += rowSize) {
            if (predictor == DIFFERENCES) {
                accumulate(buffer, row, row + rowSize, pixelSize, shape.type.size());
            } else if (predictor == FLOAT_DIFFERENCES) {
                accumulate(buffer, row, row + rowSize, pixelSize / shape.type.size(), 1);
                interleave(pixels, row, rowSize);
            }
        }
    }

    /** Each row starts on a whole byte, with its first pixel in the highest bit. */
    private void decodeBits(Bytes stored, byte[] pixels, int length) throws IOException {
        int rowSize = (blockWidth - 1) / Byte.SIZE + 1;
        byte[] packed = new byte[length / blockWidth * rowSize];
        compression.decode(stored, packed, packed.length);
        for (int pixel = 0; pixel < length; pixel++) {
            int sample = pixel % blockWidth;
            pixels[pixel] = (byte) (packed[pixel / blockWidth * rowSize + sample / 8] >> (7 - sample % 8) & 1);
        }
    }

    /** Adds to each integer of a row the one that stands {@code distance} bytes before it. */
    private static void accumulate(ByteBuffer row, int from, int to, int distance, int size) {
        for (int at = from + distance; at < to; at += size) {
            switch (size) {
                case 1 -> row.put(at, (byte) (row.get(at) + row.get(at - distance)));
                case 2 -> row.putShort(at, (short) (row.getShort(at) + row.getShort(at - distance)));
                case 4 -> row.putInt(at, row.getInt(at) + row.getInt(at - distance));
                default -> row.putLong(at, row.getLong(at) + row.getLong(at - distance));
            }
        }
    }

    /** The floating-point predictor stores all the highest bytes of a row, then all the next, and so on. */
    private void interleave(byte[] pixels, int from, int length) {
        byte[] planes = Arrays.copyOfRange(pixels, from, from + length);
        int size = shape.type.size();
        int count = length / size;
        for (int rank = 0; rank < size; rank++) {
            int place = from + (order.equals(ByteOrder.BIG_ENDIAN) ? rank : size - 1 - rank);
            for (int k = 0; k < count; k++) {
                pixels[place + k * size] = planes[rank * count + k];
            }
        }
    }

    private Bytes stored(long block) {
        return file.part((long) offsets.get(block), (long) sizes.get(block), "a block of the image");
    }

    /** Tiles are always whole; the last strip is not. */
    private long decodedSize(long block) {
        long rows = tiled ? blockHeight : Math.min(blockHeight, shape.height - block % down * blockHeight);
        return Limits.product(rows, blockWidth, pixelSize);
    }
}
