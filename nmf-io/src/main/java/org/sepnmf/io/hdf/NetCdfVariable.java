package org.sepnmf.io.hdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Calibration;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.CubeAxes;
import org.sepnmf.io.content.Names;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Validity;

/** One array under the conventions of netCDF and CF: its fill value, packing, valid range and named dimensions. */
final class NetCdfVariable {
    /** Where EMIT describes its bands. */
    private static final String BAND_GROUP = "sensor_band_parameters/";

    private final HdfSource source;
    private final HdfFile hdf;
    private final Dataset array;

    private NetCdfVariable(HdfSource source, HdfFile hdf, Dataset array) {
        this.source = source;
        this.hdf = hdf;
        this.array = array;
    }

    static Content read(HdfSource source, HdfFile hdf, Dataset array, Reading reading) throws IOException {
        return new NetCdfVariable(source, hdf, array).read(reading);
    }

    private Content read(Reading reading) throws IOException {
        List<Long> shape = Nodes.shape(array);
        List<Dimension> all = Dimension.of(hdf, array);
        List<Dimension> dimensions = IntStream.range(0, shape.size())
                .filter(k -> shape.size() <= 3 || shape.get(k) != 1)
                .mapToObj(all::get)
                .toList();
        int bands = bandDimension(dimensions);
        CubeAxes axes = dimensions.size() == 3 && bands >= 0 ? axes(dimensions, bands) : null;
        Content content = Content.ofArray(source.values(hdf, array.getPath()), shape, false, axes, reading);
        Dimension spectral = bands < 0 ? new Dimension("", null) : dimensions.get(bands);
        if (dimensions.size() == 2 && bands == 1) {
            content = content.withColumns(bands(spectral, content.matrix().columns()));
        } else {
            content = content.withRows(bands(spectral, content.matrix().rows()));
        }
        List<Double> transform = Nodes.numbers(hdf, "geotransform");
        if (!transform.isEmpty()) {
            reading.note("The file's map grid is that of its lookup table, so the image stays as the sensor saw it.");
        }
        Calibration packing =
                Calibration.uniform(Nodes.number(array, "scale_factor", 1), Nodes.number(array, "add_offset", 0));
        return content.withRows(content.rows().withCalibration(packing)).withValidity(validity());
    }

    /** The one that is named for bands, or else the one of three that is not named for a direction; or -1. */
    private static int bandDimension(List<Dimension> dimensions) {
        int[] named = IntStream.range(0, dimensions.size())
                .filter(k -> Names.isBands(dimensions.get(k).name()))
                .toArray();
        int[] others = IntStream.range(0, dimensions.size())
                .filter(k -> Names.direction(dimensions.get(k).name()).orElse('z') == 'z')
                .toArray();
        return named.length == 1 ? named[0] : dimensions.size() == 3 && others.length == 1 ? others[0] : -1;
    }

    private static CubeAxes axes(List<Dimension> dimensions, int bands) {
        CubeAxes usual = CubeAxes.withBandsAt(bands);
        boolean turned = Names.direction(dimensions.get(usual.lines()).name()).orElse('y') == 'x';
        return turned ? new CubeAxes(/* lines= */ usual.samples(), /* samples= */ usual.lines(), bands) : usual;
    }

    private Axis bands(Dimension dimension, int length) throws IOException {
        Optional<Dataset> positions = beside(length, "wavelengths", "wavelength")
                .or(() -> Optional.ofNullable(dimension.scale()).filter(scale -> scale.getSize() == length));
        Axis axis = Axis.PLAIN;
        if (positions.isPresent() && positions.get().getJavaType() == String.class) {
            axis = axis.withLabels(
                    Nodes.texts(positions.get().getParent(), positions.get().getName(), length));
        } else if (positions.isPresent()) {
            List<Double> values = numbers(positions);
            boolean counted =
                    IntStream.range(0, length).allMatch(k -> values.get(k) == values.get(0) + k) && values.get(0) <= 1;
            if (!counted) {
                axis = axis.withWavelengths(values, Nodes.text(positions.get(), "units"))
                        .withWidths(numbers(beside(length, "fwhm")));
            }
        }
        List<Double> good = numbers(beside(length, "good_wavelengths", "bbl"));
        return axis.withBad(IntStream.range(0, good.size())
                .filter(k -> good.get(k) == 0)
                .boxed()
                .toList());
    }

    /** A list with a value for each band, in the array's own group or in EMIT's. */
    private Optional<Dataset> beside(int length, String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(Nodes.array(array.getParent(), name), Nodes.array(hdf, BAND_GROUP + name)))
                .flatMap(Optional::stream)
                .filter(list -> Nodes.shape(list).equals(List.of((long) length))
                        && HdfArrays.type(list) != null
                        && !Dimension.isBare(list)
                        && list.getAddress() != array.getAddress())
                .findFirst();
    }

    private List<Double> numbers(Optional<Dataset> list) throws IOException {
        return list.isPresent() ? source.numbers(hdf, list.get().getPath()) : List.of();
    }

    private Validity validity() {
        List<Double> range = stored("valid_range");
        double least = range.size() == 2
                ? range.get(0)
                : stored("valid_min").stream().findFirst().orElse(Double.NEGATIVE_INFINITY);
        double most = range.size() == 2
                ? range.get(1)
                : stored("valid_max").stream().findFirst().orElse(Double.POSITIVE_INFINITY);
        List<Double> fills = Stream.of("_FillValue", "missing_value", "Data_Ignore_Value")
                .flatMap(name -> stored(name).stream())
                .distinct()
                .toList();
        return new Validity(fills, least, Math.nextUp(most));
    }

    /** An attribute that holds values of the array's own type. */
    private List<Double> stored(String name) {
        double wrap = HdfArrays.isMarkedUnsigned(array)
                ? Math.pow(256, array.getDataType().getSize())
                : 0;
        return Nodes.numbers(array, name).stream()
                .map(value -> value < 0 ? value + wrap : value)
                .toList();
    }
}
