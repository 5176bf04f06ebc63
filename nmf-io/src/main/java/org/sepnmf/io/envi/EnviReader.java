package org.sepnmf.io.envi;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Calibration;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Georeference;
import org.sepnmf.io.content.Raster;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.content.Validity;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.ElementType;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.NumberArray;
import org.sepnmf.io.storage.StridedMatrix;
import org.sepnmf.io.text.EncodedText;
import org.sepnmf.io.tiff.SideFiles;
import org.sepnmf.io.tiff.TiffReader;

/** ENVI images and spectral libraries, mapped in their stored precision. */
public final class EnviReader {
    private static final Map<Long, ElementType> TYPES = Map.of(
            1L, ElementType.UINT8,
            2L, ElementType.INT16,
            3L, ElementType.INT32,
            4L, ElementType.FLOAT32,
            5L, ElementType.FLOAT64,
            12L, ElementType.UINT16,
            13L, ElementType.UINT32,
            14L, ElementType.INT64,
            15L, ElementType.UINT64);
    private static final int PROBES = 2000;

    private final EnviHeader header;
    private final Reading reading;
    private final int samples;
    private final int lines;
    private final int bands;
    private final ElementType type;

    private EnviReader(EnviHeader header, Reading reading) {
        this.header = header;
        this.reading = reading;
        samples = Limits.length(header.whole("samples", 1), "samples");
        lines = Limits.length(header.whole("lines", 1), "lines");
        bands = Limits.length(header.whole("bands", 1), "bands");
        long code = header.whole("data type", 1);
        ElementType known = TYPES.get(code);
        if (known == null) {
            throw code == 6 || code == 9
                    ? Malformed.complex("its data type, " + code + ",")
                    : EnviHeader.fault("data type", header.text("data type"), "one of 1 to 5 and 12 to 15");
        }
        type = known;
    }

    /** Reads from the header or from the binary, whichever the source is. */
    public static Content read(Reading reading) throws IOException {
        Source source = reading.source();
        Path beside = EnviFiles.headerOf(source.path());
        boolean isBinary = beside != null && !EnviFiles.isHeader(EncodedText.preview(source.bytes()));
        EnviReader reader = new EnviReader(
                new EnviHeader(beside != null && isBinary ? reading.open(beside) : source, reading), reading);
        if (reader.header.text("file type").equalsIgnoreCase("TIFF")) {
            return reader.overTiff(TiffReader.read(reading.open(EnviFiles.tiffOf(source.path())), reading));
        }
        return reader.overBinary(isBinary);
    }

    private Content overBinary(boolean isSource) throws IOException {
        long offset = header.has("header offset") ? header.whole("header offset", 0) : 0;
        Frames frames = Frames.of(header, lines, samples, bands, type.size());
        long size = frames.storedSize();
        Source binary = isSource
                ? reading.source()
                : reading.open(EnviFiles.binaryOf(reading.source().path(), offset + size))
                        .unpacked();
        String what = "the " + lines + " lines x " + samples + " samples x " + bands + " bands of " + type
                + (isSource ? "" : " in " + binary.name());
        Bytes data = frames.values(binary.bytes().part(offset, size, what));
        if (binary.bytes().size() > offset + size) {
            reading.skipped(
                    binary.name() + " has " + binary.bytes().size() + " bytes, but its header accounts for only "
                            + (offset + size) + ". Check the header's sizes, data type and header offset.");
        }
        Content content = content(NumberArray.of(data, type, byteOrder(data)));
        return content.raster() == null
                ? content
                : SideFiles.applyTo(content, binary.path(), header.has("map info"), reading);
    }

    /** What the header says counts before what the TIFF file does. */
    private Content overTiff(Content image) {
        Raster raster = image.grid();
        if (raster.lines() != lines
                || raster.samples() != samples
                || image.matrix().rows() != bands) {
            throw new Malformed("the header's sizes are not those of the TIFF file beside it. Give that file instead.");
        }
        Georeference place = MapInfo.read(header, reading);
        return declared(place == null ? image : image.withRaster(raster.at(place)), image.rows(), "band names");
    }

    private Content content(NumberArray values) {
        if (header.text("file type").toLowerCase(Locale.ROOT).contains("spectral library") && bands == 1) {
            reading.note("Took each of the " + lines + " spectra of the library as a column.");
            Content library = Content.of(StridedMatrix.columnMajor(values, samples, lines))
                    .withColumns(Axis.PLAIN.withLabels(fitting("spectra names", header.list("spectra names"), lines)));
            return declared(library, Axis.PLAIN, "");
        }
        return declared(Content.ofCube(cube(values), MapInfo.read(header, reading)), Axis.PLAIN, "band names");
    }

    /** @param names the field that names the rows, if one does */
    private Content declared(Content content, Axis known, String names) {
        int length = content.matrix().rows();
        Axis axis = spectralAxis(known, length).withBandNames(fitting(names, header.list(names), length));
        Calibration calibration = new Calibration(
                perBand("data gain values"),
                perBand("data offset values"),
                header.has("reflectance scale factor") && header.number("reflectance scale factor") != 0
                        ? header.number("reflectance scale factor")
                        : 1);
        Validity validity = header.has("ceiling") && header.number("ceiling") > 0
                ? content.validity().within(Double.NEGATIVE_INFINITY, header.number("ceiling"))
                : content.validity();
        return content.withRows(calibration.equals(Calibration.NONE) ? axis : axis.withCalibration(calibration))
                .withValidity(
                        header.has("data ignore value")
                                ? validity.withNoData(header.number("data ignore value"))
                                : validity);
    }

    private List<Double> perBand(String field) {
        List<Double> values = header.numbers(field);
        if (values.size() > 1 && values.size() != bands) {
            throw new Malformed("the header's '" + field + "' has " + values.size() + " entries for " + bands
                    + " bands. Correct or remove it.");
        }
        return values;
    }

    private StridedMatrix cube(NumberArray values) {
        int pixels = Limits.length((long) lines * samples, "pixels");
        long line = (long) samples * bands;
        if (!header.has("interleave") && bands > 1) {
            reading.guessed(
                    "The header gives no interleave, so BSQ was assumed. Add the line 'interleave = ...' to it.");
        }
        return switch (header.text("interleave").toLowerCase(Locale.ROOT)) {
            case "bsq", "" -> new StridedMatrix(values, 0, bands, pixels, lines, samples, samples, 1);
            case "bil" -> new StridedMatrix(values, 0, bands, samples, lines, line, samples, 1);
            case "bip" -> new StridedMatrix(values, 0, bands, 1, lines, line, samples, bands);
            default -> throw EnviHeader.fault("interleave", header.text("interleave"), "bsq, bil or bip");
        };
    }

    private Axis spectralAxis(Axis known, int length) {
        List<Double> good = header.numbers("bbl");
        if (!good.isEmpty() && good.size() != length) {
            throw new Malformed("the header's bad-band list 'bbl' has " + good.size() + " entries for " + length
                    + " bands. Correct or remove it.");
        }
        Axis axis = known.withBad(IntStream.range(0, length)
                .filter(band -> known.bad().contains(band) || (!good.isEmpty() && good.get(band) == 0))
                .boxed()
                .toList());
        String unit = header.text("wavelength units");
        List<Double> wavelengths = positions("wavelength", length);
        return wavelengths.isEmpty()
                ? axis
                : axis.withWavelengths(wavelengths, unit.equalsIgnoreCase("unknown") ? "" : unit)
                        .withWidths(positions("fwhm", length));
    }

    private List<Double> positions(String field, int length) {
        try {
            return fitting(field, header.numbers(field), length);
        } catch (Malformed e) {
            reading.skipped("The wavelengths or their widths were not used: " + e.getMessage());
            return List.of();
        }
    }

    private <T> List<T> fitting(String field, List<T> items, int length) {
        if (items.isEmpty() || items.size() == length) {
            return items;
        }
        reading.skipped(
                "The header's '" + field + "' was not used: it has " + items.size() + " entries, not " + length + ".");
        return List.of();
    }

    private ByteOrder byteOrder(Bytes data) {
        if (header.has("byte order")) {
            long order = header.whole("byte order", 0);
            if (order > 1) {
                throw EnviHeader.fault("byte order", header.text("byte order"), "0 or 1");
            }
            return order == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        }
        if (8 * roughness(data, ByteOrder.BIG_ENDIAN) < roughness(data, ByteOrder.LITTLE_ENDIAN)) {
            reading.guessed("The header gives no byte order, and the values look big-endian, so they were read so."
                    + " Settle it with the line 'byte order = 1' or 'byte order = 0'.");
            return ByteOrder.BIG_ENDIAN;
        }
        if (type.size() > 1) {
            reading.note("The header gives no byte order, so little-endian was assumed.");
        }
        return ByteOrder.LITTLE_ENDIAN;
    }

    /** How much neighbours differ. Swapped bytes make integers jump, and floats absurdly large or small. */
    private double roughness(Bytes data, ByteOrder order) {
        NumberArray values = NumberArray.of(data, type, order);
        boolean floats = type == ElementType.FLOAT32 || type == ElementType.FLOAT64;
        double sum = 0;
        for (long at = 1; at < values.length(); at += 1 + values.length() / PROBES) {
            double size = Math.abs(values.get(at));
            sum += floats
                    ? (size > 1e20 || (size > 0 && size < 1e-20) ? 1 : 0)
                    : Math.abs(size - Math.abs(values.get(at - 1)));
        }
        return sum;
    }
}
