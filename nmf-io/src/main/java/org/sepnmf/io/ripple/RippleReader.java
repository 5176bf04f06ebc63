package org.sepnmf.io.ripple;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Raster;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.ElementType;
import org.sepnmf.io.storage.FileNames;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.NumberArray;
import org.sepnmf.io.storage.StridedMatrix;
import org.sepnmf.io.text.EncodedText;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.NumberText;

/** Ripple: a list of parameters, {@code NAME.rpl}, that describes the cube {@code NAME.raw}. */
public final class RippleReader {
    private static final Pattern PARAMETER = Pattern.compile("\\(?(?:MLX::)?([\\w-]+)\\s*[:=\\s]\\s*([^\\s);]+).*");

    private final Map<String, String> parameters = new HashMap<>();

    private RippleReader(Source list, Reading reading) throws IOException {
        for (String line :
                EncodedText.of(list.bytes(), reading.options().encoding()).lines()) {
            Matcher parameter = PARAMETER.matcher(line.strip());
            if (parameter.matches()) {
                parameters.put(parameter.group(1).toLowerCase(Locale.ROOT), parameter.group(2));
            }
        }
    }

    public static boolean recognizes(@Nullable Path path) {
        return path != null
                && (FileNames.extension(path).equals("rpl")
                        || (FileNames.extension(path).equals("raw")
                                && sibling(path, "rpl").isPresent()));
    }

    public static Content read(Reading reading) throws IOException {
        Path path = Objects.requireNonNull(reading.source().path());
        boolean isList = FileNames.extension(path).equals("rpl");
        Source other = reading.open(sibling(path, isList ? "raw" : "rpl")
                .orElseThrow(() -> new Malformed(
                        "there is no cube beside this Ripple list. Put " + FileNames.stem(path) + ".raw there.")));
        return new RippleReader(isList ? reading.source() : other, reading)
                .cube(isList ? other : reading.source(), reading);
    }

    private static Optional<Path> sibling(Path path, String extension) {
        return FileNames.beside(
                path,
                Stream.of(extension, extension.toUpperCase(Locale.ROOT)).map((FileNames.stem(path) + ".")::concat));
    }

    private Content cube(Source raw, Reading reading) {
        int width = size("width");
        int height = size("height");
        int depth = size("depth");
        int pixels = Limits.length((long) width * height, "pixels");
        String kind = word("data-type", "signed", "unsigned", "float");
        ElementType type = ElementType.of(kind.equals("signed") ? 'i' : kind.charAt(0), size("data-length"));
        if (type == null) {
            throw fault("data-length", "a size of that data-type");
        }
        boolean big = type.size() > 1
                && word("byte-order", "little-endian", "big-endian").equals("big-endian");
        boolean byPixel = depth == 1 || word("record-by", "vector", "image").equals("vector");
        long offset = (long) number("offset", 0);
        long size = Limits.product(pixels, depth, type.size());
        Bytes data = raw.bytes()
                .part(offset, size, "the " + height + " x " + width + " x " + depth + " cube in " + raw.name());
        if (raw.bytes().size() > offset + size) {
            reading.skipped(raw.name() + " has " + raw.bytes().size() + " bytes, but its list accounts for only "
                    + (offset + size) + ". Check the sizes and data-length.");
        }
        NumberArray values = NumberArray.of(data, type, big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        Matrix matrix = byPixel
                ? StridedMatrix.columnMajor(values, depth, pixels)
                : StridedMatrix.rowMajor(values, depth, pixels);
        return Content.of(matrix)
                .withRaster(new Raster(height, width, false, null))
                .withRows(channels(depth));
    }

    private Axis channels(int depth) {
        boolean scaled = parameters.containsKey("depth-scale");
        double step = number(scaled ? "depth-scale" : "ev-per-chan", 0);
        double origin = scaled ? number("depth-origin", 0) : 0;
        return step == 0
                ? Axis.PLAIN
                : Axis.PLAIN.withWavelengths(
                        IntStream.range(0, depth)
                                .mapToObj(k -> origin + k * step)
                                .toList(),
                        scaled ? parameters.getOrDefault("depth-units", "") : "eV");
    }

    private int size(String name) {
        double value = number(name, 0);
        if (!(value >= 1 && value == Math.rint(value))) {
            throw fault(name, "a whole number of at least 1");
        }
        return Limits.length((long) value, name);
    }

    private double number(String name, double otherwise) {
        NumberParser parser = NumberParser.plain();
        String text = parameters.get(name);
        if (text != null && !(parser.parse(text) && Double.isFinite(parser.value()))) {
            throw fault(name, "a number");
        }
        return text == null ? otherwise : parser.value();
    }

    private String word(String name, String... choices) {
        return Stream.of(choices)
                .filter(choice -> choice.equalsIgnoreCase(parameters.get(name)))
                .findFirst()
                .orElseThrow(() -> fault(name, String.join(" or ", choices)));
    }

    private Malformed fault(String name, String expected) {
        return new Malformed("the Ripple parameter '" + name + "' is "
                + NumberText.quoted(parameters.getOrDefault(name, "")) + ", and must be " + expected + ". Correct it.");
    }
}
