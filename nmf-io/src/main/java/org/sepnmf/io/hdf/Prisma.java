package org.sepnmf.io.hdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Calibration;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.CubeAxes;
import org.sepnmf.io.content.Raster;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.StoredVariable;
import org.sepnmf.io.storage.JoinedRows;

/**
 * PRISMA's two cubes of lines × bands × samples, as one image. Attributes of the file list each cube's wavelengths,
 * longest first and with 0 for a band that is off, and say how its numbers are packed.
 */
final class Prisma {
    private static final List<String> DETECTORS = List.of("Vnir", "Swir");
    private static final double FULL_SCALE = 65535;

    private record Band(
            Matrix cube, int row, double wavelength, double width, double gain, double offset, boolean good) {}

    private Prisma() {}

    /** Both cubes together, and then each alone. Level 1 holds them twice; only the co-registered pair is joined. */
    static List<StoredVariable> entries(HdfSource source, Group fields) {
        List<Dataset> cubes = DETECTORS.stream()
                .flatMap(detector -> Nodes.array(fields, cubeOf(detector)).stream())
                .filter(cube -> Nodes.shape(cube).size() == 3 && HdfArrays.type(cube) != null)
                .toList();
        if (cubes.size() != 2 || fields.getPath().contains("_HRC/")) {
            return List.of();
        }
        List<Long> first = Nodes.shape(cubes.get(0));
        List<Long> second = Nodes.shape(cubes.get(1));
        if (!first.get(0).equals(second.get(0)) || !first.get(2).equals(second.get(2))) {
            return List.of();
        }
        String path = fields.getPath();
        List<Long> both = List.of(first.get(0), first.get(1) + second.get(1), first.get(2));
        return List.of(
                entry(source, HdfReader.name(fields), both, path, DETECTORS),
                entry(source, HdfReader.name(cubes.get(0)), first, path, DETECTORS.subList(0, 1)),
                entry(source, HdfReader.name(cubes.get(1)), second, path, DETECTORS.subList(1, 2)));
    }

    private static StoredVariable entry(
            HdfSource source, String name, List<Long> shape, String path, List<String> detectors) {
        return StoredVariable.numeric(
                name,
                shape,
                "PRISMA cube",
                false,
                reading -> source.open(hdf -> read(source, hdf, path, detectors, reading)));
    }

    private static Content read(HdfSource source, HdfFile hdf, String path, List<String> detectors, Reading reading)
            throws IOException {
        List<Band> bands = new ArrayList<>();
        Raster image = null;
        for (String detector : detectors) {
            String cube = path + cubeOf(detector);
            Content stored = Content.ofArray(
                    source.values(hdf, cube),
                    Nodes.shape(hdf.getDatasetByPath(cube)),
                    false,
                    CubeAxes.withBandsAt(1),
                    reading);
            image = stored.grid();
            bands.addAll(bands(hdf, detector, stored.matrix()));
        }
        boolean spectral = bands.stream().noneMatch(band -> Double.isNaN(band.wavelength()));
        if (spectral) {
            bands.sort(Comparator.comparingDouble(Band::wavelength));
            reading.note("Put PRISMA's bands in the order of their wavelengths.");
        }
        Axis axis = Axis.PLAIN
                .withCalibration(new Calibration(
                        bands.stream().map(Band::gain).toList(),
                        bands.stream().map(Band::offset).toList(),
                        1))
                .withBad(IntStream.range(0, bands.size())
                        .filter(k -> !bands.get(k).good())
                        .boxed()
                        .toList());
        if (spectral) {
            axis = axis.withWavelengths(bands.stream().map(Band::wavelength).toList(), "nm")
                    .withWidths(bands.stream().map(Band::width).toList());
        }
        Matrix joined = new JoinedRows(
                bands.stream().map(Band::cube).toList(),
                bands.stream().mapToInt(Band::row).toArray());
        return Content.of(joined).withRaster(Objects.requireNonNull(image)).withRows(axis);
    }

    private static List<Band> bands(HdfFile hdf, String detector, Matrix cube) {
        List<Double> wavelengths = Nodes.numbers(hdf, "List_Cw_" + detector);
        List<Double> widths = Nodes.numbers(hdf, "List_Fwhm_" + detector);
        List<Double> flags = Nodes.numbers(hdf, "List_Cw_" + detector + "_Flags");
        // Level 2 spreads a range over 16 bits, and level 1 has a divisor and an offset.
        double least = Nodes.number(hdf, "L2Scale" + detector + "Min", Double.NaN);
        double range = Nodes.number(hdf, "L2Scale" + detector + "Max", Double.NaN) - least;
        double gain = Double.isNaN(range) ? 1 / Nodes.number(hdf, "ScaleFactor_" + detector, 1) : range / FULL_SCALE;
        double offset = Double.isNaN(range) ? -Nodes.number(hdf, "Offset_" + detector, 0) : least;
        int count = cube.rows();
        return IntStream.range(0, count)
                .mapToObj(k -> {
                    double wavelength = wavelengths.size() == count ? wavelengths.get(k) : Double.NaN;
                    boolean good = wavelength != 0 && (flags.size() != count || flags.get(k) != 0);
                    return new Band(
                            cube, k, wavelength, widths.size() == count ? widths.get(k) : 0, gain, offset, good);
                })
                .toList();
    }

    private static String cubeOf(String detector) {
        return detector.toUpperCase(Locale.ROOT) + "_Cube";
    }
}
