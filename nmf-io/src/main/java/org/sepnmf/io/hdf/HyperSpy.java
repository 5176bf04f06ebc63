package org.sepnmf.io.hdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Raster;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.StoredVariable;
import org.sepnmf.io.storage.ElementType;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.StridedMatrix;

/** A HyperSpy signal: {@code data}, with a group {@code axis-N} for each dimension. Its one signal axis is the bands. */
final class HyperSpy {
    private HyperSpy() {}

    static Optional<StoredVariable> entry(HdfSource source, Group signal) {
        Dataset data = Nodes.array(signal, "data").orElse(null);
        ElementType type = data == null ? null : HdfArrays.type(data);
        if (data == null || type == null) {
            return Optional.empty();
        }
        List<Long> shape = Nodes.shape(data);
        // Arrays hold the axes of navigation first.
        List<Boolean> navigates = IntStream.range(0, shape.size())
                .mapToObj(k -> Nodes.at(signal, "axis-" + k))
                .flatMap(Optional::stream)
                .map(axis -> Nodes.text(axis, "navigate").matches("(?i)true|1"))
                .toList();
        if (navigates.size() != shape.size() || shape.isEmpty() || navigates.indexOf(false) != shape.size() - 1) {
            return Optional.empty();
        }
        String path = signal.getPath();
        return Optional.of(StoredVariable.numeric(
                HdfReader.name(data),
                shape,
                type.toString(),
                false,
                reading -> source.open(hdf -> read(source, hdf, path, shape, reading))));
    }

    private static Content read(HdfSource source, HdfFile hdf, String signal, List<Long> shape, Reading reading)
            throws IOException {
        int last = shape.size() - 1;
        int channels = Limits.length(shape.get(last), "channels");
        int points = Limits.length(StoredVariable.sizeOf(shape.subList(0, last)), "spectra");
        Content content = Content.of(StridedMatrix.columnMajor(source.values(hdf, signal + "data"), channels, points));
        if (last >= 2) {
            int samples = shape.get(last - 1).intValue();
            content = content.withRaster(new Raster(points / samples, samples, false, null));
        }
        reading.note("Took it as a HyperSpy signal, with each spectrum as a column.");
        Node axis = hdf.getByPath(signal + "axis-" + last);
        double offset = Nodes.number(axis, "offset", Double.NaN);
        double scale = Nodes.number(axis, "scale", Double.NaN);
        List<Double> positions = Nodes.numbers(axis, "axis");
        if (Double.isFinite(offset + scale)) {
            positions = IntStream.range(0, channels)
                    .mapToObj(k -> offset + k * scale)
                    .toList();
        } else if (Nodes.array(axis, "axis").isPresent()) {
            positions = source.numbers(hdf, axis.getPath() + "axis");
        }
        String unit = Nodes.text(axis, "units");
        return positions.size() == channels
                ? content.withRows(
                        Axis.PLAIN.withWavelengths(positions, unit.matches("_None_|<undefined>") ? "" : unit))
                : content;
    }
}
