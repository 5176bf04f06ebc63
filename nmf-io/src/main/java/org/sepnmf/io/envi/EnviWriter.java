package org.sepnmf.io.envi;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Calibration;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Raster;
import org.sepnmf.io.content.Unit;
import org.sepnmf.io.storage.FileNames;
import org.sepnmf.io.storage.Matrices;
import org.sepnmf.io.storage.NumberArray;
import org.sepnmf.io.storage.Staging;
import org.sepnmf.io.storage.StridedMatrix;
import org.sepnmf.io.text.NumberText;
import org.sepnmf.io.tiff.SideFiles;

/** Writes doubles and a header: a spectral library if the name ends in .sli, otherwise an image. */
public final class EnviWriter {
    private static final int ITEMS_PER_LINE = 6;

    private final StringBuilder header = new StringBuilder("ENVI\n");

    private EnviWriter() {}

    /** The image is in BIP order, which takes one pass, unless the name ends in .bsq or .bil. */
    public static void stage(Content content, Path target, Staging staging) {
        String extension = FileNames.extension(target);
        if (extension.equals("gz")) {
            throw Staging.refusal(target, "ENVI files are written without gzip");
        }
        Path binary = extension.equals("hdr") ? FileNames.withExtension(target, "img") : target;
        boolean library = extension.equals("sli");
        String interleave = library ? "bsq" : extension.equals("bsq") || extension.equals("bil") ? extension : "bip";
        EnviWriter writer = new EnviWriter();
        if (library) {
            writer.describeLibrary(content, staging);
        } else {
            writer.describeImage(content, staging);
            SideFiles.stage(content, binary, staging);
        }
        writer.describeValues(content, interleave);
        staging.add(
                FileNames.withExtension(binary, "hdr"),
                stream -> stream.write(writer.header.toString().getBytes(StandardCharsets.UTF_8)));
        staging.add(
                binary,
                stream -> Matrices.writeColumns(
                        library ? content.matrix() : runs(content.inLines(), interleave), stream));
    }

    /** A matrix whose columns, one after another, are the image in the given interleave. */
    private static Matrix runs(Content image, String interleave) throws IOException {
        if (interleave.equals("bip")) {
            return image.matrix();
        }
        Raster raster = image.grid();
        int bands = image.matrix().rows();
        NumberArray values = Matrices.copyOf(image.matrix()).values();
        long line = (long) raster.samples() * bands;
        return interleave.equals("bil")
                ? new StridedMatrix(values, 0, raster.samples(), bands, raster.lines(), line, bands, 1)
                : new StridedMatrix(values, 0, raster.samples(), bands, bands, 1, raster.lines(), line);
    }

    private void describeLibrary(Content content, Staging staging) {
        size(content.matrix().rows(), content.matrix().columns(), 1);
        field("file type", "ENVI Spectral Library");
        if (content.needsCalibration()) {
            staging.warn(Calibration.LOST);
        } else if (content.factor() != 1) {
            field("reflectance scale factor", NumberText.of(1 / content.factor()));
        }
        List<String> names = content.columns().labels();
        list(
                "spectra names",
                !names.isEmpty()
                        ? names
                        : IntStream.range(0, content.matrix().columns())
                                .mapToObj(j -> "spectrum " + j)
                                .toList());
    }

    private void describeImage(Content content, Staging staging) {
        Raster raster = content.grid();
        size(raster.samples(), raster.lines(), content.matrix().rows());
        field("file type", "ENVI Standard");
        list("band names", content.rows().labels());
        Calibration declared = content.rows().calibration();
        list("data gain values", perBand(declared.gains(), content.matrix().rows()));
        list("data offset values", perBand(declared.offsets(), content.matrix().rows()));
        if (declared.divisor() != 1) {
            field("reflectance scale factor", NumberText.of(declared.divisor()));
        }
        if (raster.georeference() != null) {
            MapInfo.fields(raster.georeference(), staging::warn)
                    .forEach((name, value) -> field(name, "{" + value + "}"));
        }
    }

    private static List<String> perBand(List<Double> values, int bands) {
        return (values.size() == 1 ? Collections.nCopies(bands, values.get(0)) : values)
                .stream().map(NumberText::of).toList();
    }

    private void describeValues(Content content, String interleave) {
        field("header offset", "0");
        field("data type", "5");
        field("interleave", interleave);
        field("byte order", "0");
        if (!content.noData().isEmpty()) {
            field("data ignore value", NumberText.of(content.noData().get(0)));
        }
        if (Double.isFinite(content.validity().ceiling())) {
            field("ceiling", NumberText.of(content.validity().ceiling()));
        }
        Axis bands = content.rows();
        if (!bands.unit().isEmpty()) {
            field(
                    "wavelength units",
                    plain(Unit.in(bands.unit())
                            .filter(unit -> !bands.unit().matches("\\w+"))
                            .map(Unit::enviName)
                            .orElse(bands.unit())));
        }
        list("wavelength", bands.wavelengths().stream().map(NumberText::of).toList());
        list("fwhm", bands.widths().stream().map(NumberText::of).toList());
        if (!bands.bad().isEmpty()) {
            Set<Integer> bad = Set.copyOf(bands.bad());
            list(
                    "bbl",
                    IntStream.range(0, content.matrix().rows())
                            .mapToObj(band -> bad.contains(band) ? "0" : "1")
                            .toList());
        }
    }

    private void size(int samples, int lines, int bands) {
        field("samples", Integer.toString(samples));
        field("lines", Integer.toString(lines));
        field("bands", Integer.toString(bands));
    }

    private void list(String name, List<String> items) {
        if (items.isEmpty()) {
            return;
        }
        StringBuilder value = new StringBuilder("{");
        for (int k = 0; k < items.size(); k++) {
            value.append(k == 0 ? "" : k % ITEMS_PER_LINE == 0 ? ",\n " : ", ").append(plain(items.get(k)));
        }
        field(name, value.append('}').toString());
    }

    /** A header has no way to quote. */
    private static String plain(String text) {
        String safe = text.replaceAll("[,;\\p{Cc}]", " ").replace('{', '(').replace('}', ')');
        return safe.isBlank() ? "-" : safe;
    }

    private void field(String name, String value) {
        header.append(name).append(" = ").append(value).append('\n');
    }
}
