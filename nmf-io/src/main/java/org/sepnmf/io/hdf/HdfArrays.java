package org.sepnmf.io.hdf;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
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

/** The numbers of an HDF5 dataset in their stored precision, taken a chunk at a time so that the heap is no limit. */
public final class HdfArrays {
    /** An array may be mostly unwritten, but one this many times its file is a damaged header. */
    private static final long MAX_EXPANSION = 1 << 14;

    private HdfArrays() {}

    public static @Nullable ElementType type(Dataset array) {
        DataType type = array.getDataType();
        if (type instanceof FixedPoint whole) {
            return ElementType.of(whole.isSigned() && !isMarkedUnsigned(array) ? 'i' : 'u', type.getSize());
        }
        return type instanceof FloatingPoint ? ElementType.of('f', type.getSize()) : null;
    }

    /** Classic netCDF has no unsigned types, so it stores them as signed ones with this mark. */
    static boolean isMarkedUnsigned(Dataset array) {
        return Nodes.text(array, "_Unsigned").equalsIgnoreCase("true");
    }

    /** @param file the bytes from which HDF5 counts its addresses */
    static NumberArray values(Dataset array, Bytes file) throws IOException {
        ElementType type = type(array);
        if (type == null || array.getDimensionsAsLong() == null) {
            throw Malformed.damaged(array.getPath() + " holds no numbers");
        }
        ByteOrder order = ((OrderedDataType) array.getDataType()).getByteOrder();
        long size = Limits.product(Limits.product(array.getDimensionsAsLong()), type.size());
        if (size / MAX_EXPANSION > file.size()) {
            throw Malformed.damaged(array.getPath() + " claims " + size + " bytes, in a file of " + file.size());
        }
        Bytes data;
        if (array instanceof ChunkedDataset chunked && size > 0) {
            data = assemble(chunked, type, order, size);
        } else if (array.isEmpty()) {
            throw new Malformed("no value was ever written to " + array.getPath() + ". Choose another with --var.");
        } else if (array instanceof ContiguousDataset contiguous) {
            data = file.part(contiguous.getDataAddress(), size, "the variable " + array.getName());
        } else {
            ByteBuffer compact = ((DatasetBase) array).getDataBuffer();
            byte[] copy = new byte[compact.remaining()];
            compact.get(copy);
            data = Bytes.of(copy, copy.length).part(0, size, "the variable " + array.getName());
        }
        return NumberArray.of(data, type, order);
    }

    private static Bytes assemble(ChunkedDataset array, ElementType type, ByteOrder order, long size)
            throws IOException {
        int[] sizes = array.getDimensions();
        int[] chunk = array.getChunkDimensions();
        long chunkSize = Limits.product(
                Limits.product(Arrays.stream(chunk).asLongStream().toArray()), type.size());
        if (chunkSize == 0 || chunkSize > Integer.MAX_VALUE) {
            throw Malformed.damaged(array.getPath() + " has chunks of " + chunkSize + " bytes");
        }
        Limits.requireHeap(3 * chunkSize, "a chunk of " + array.getPath());
        int width = type.size();
        int last = sizes.length - 1;
        int[] unit = new int[sizes.length];
        Arrays.fill(unit, 1);
        unit[last] = chunk[last];
        Canvas canvas = new Canvas(size);
        int[] corner = new int[sizes.length];
        do {
            byte[] values = written(array, corner);
            if (values == null) {
                values = new byte[(int) chunkSize];
                double fill = array.getFillValue() instanceof Number number ? number.doubleValue() : 0;
                ByteBuffer buffer = ByteBuffer.wrap(values).order(order);
                for (int at = 0; at < values.length; at += width) {
                    type.put(buffer, at, fill);
                }
            }
            int run = Math.min(chunk[last], sizes[last] - corner[last]) * width;
            int[] inside = new int[sizes.length];
            int from = 0;
            do {
                long position = 0;
                boolean within = true;
                for (int axis = 0; axis <= last; axis++) {
                    position = position * sizes[axis] + corner[axis] + inside[axis];
                    within &= corner[axis] + inside[axis] < sizes[axis];
                }
                if (within) {
                    canvas.put(position * width, values, from, run);
                }
                from += chunk[last] * width;
            } while (advance(inside, unit, chunk));
        } while (advance(corner, chunk, sizes));
        return canvas.bytes();
    }

    /** Null for a chunk that was never written, which the library tells only by this message. */
    private static byte @Nullable [] written(ChunkedDataset array, int[] corner) {
        try {
            return array.getDecompressedChunk(corner.clone());
        } catch (HdfException e) {
            if (String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
                return null;
            }
            throw e;
        }
    }

    /** Steps an index like an odometer; false once it has gone round. */
    private static boolean advance(int[] index, int[] steps, int[] limits) {
        for (int axis = index.length - 1; axis >= 0; axis--) {
            index[axis] += steps[axis];
            if (index[axis] < limits[axis]) {
                return true;
            }
            index[axis] = 0;
        }
        return false;
    }
}
