package org.sepnmf.io.tiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.Calibration;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Georeference;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.FileNames;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.Staging;
import org.sepnmf.io.text.EncodedText;
import org.sepnmf.io.text.NumberParser;

/** What GDAL keeps beside an image of any format: a mask, a world file, and {@code .aux.xml}. */
public final class SideFiles {
    private static final List<String> SUFFIXES = List.of(".aux.xml", ".ovr", ".msk", ".msk.ovr");

    private SideFiles() {}

    /**
     * As in GDAL, {@code .aux.xml} counts before the image's own tags, and a world file after them.
     *
     * @param placed whether the image's own position must stand
     */
    public static Content applyTo(Content image, @Nullable Path path, boolean placed, Reading reading) {
        if (path == null) {
            return image;
        }
        String name = FileNames.name(path);
        Content content = image;
        Georeference own = image.grid().georeference();
        if (own == null || own.transform().isEmpty()) {
            content = with(content, FileNames.beside(path, worldFiles(path)), reading, SideFiles::world);
        }
        content = with(
                content,
                FileNames.beside(path, Stream.of(name + ".aux.xml")),
                reading,
                (known, bytes) -> AuxiliaryXml.applyTo(known, bytes, placed));
        return with(
                content,
                FileNames.beside(path, Stream.of(name + ".msk", name + ".MSK")),
                reading,
                (known, bytes) -> Transparency.ofMask(
                        known, TiffReader.single(bytes, Directory.all(bytes).get(0))));
    }

    /** Stages the mask of an image that has one, and the removal of what would describe an earlier file of that name. */
    public static void stage(Content content, Path image, Staging staging) {
        SUFFIXES.forEach(suffix -> staging.remove(image.resolveSibling(FileNames.name(image) + suffix)));
        // A world file is named for the stem alone, so it may serve another image and is not ours to remove.
        FileNames.beside(image, worldFiles(image))
                .ifPresent(world -> staging.warn("GDAL and nmf take " + world
                        + " as the position of an image that has none. Remove it if it is out of date."));
        BitSet hidden = content.columns().excluded(false);
        if (!hidden.isEmpty() && content.raster() != null) {
            staging.add(
                    image.resolveSibling(FileNames.name(image) + ".msk"),
                    stream -> TiffWriter.writeMask(
                            content.grid(), hidden, content.matrix().rows(), stream));
        }
        if (!content.columns().calibration().equals(Calibration.NONE)) {
            staging.warn(Calibration.LOST);
        }
    }

    private static Stream<String> worldFiles(Path image) {
        String extension = FileNames.extension(image);
        if (extension.length() < 2) {
            return Stream.empty();
        }
        String brief = "" + extension.charAt(0) + extension.charAt(extension.length() - 1) + "w";
        return Stream.of(brief, extension + "w", "wld")
                .flatMap(lower -> Stream.of(lower, lower.toUpperCase(Locale.ROOT)))
                .map((FileNames.stem(image) + ".")::concat);
    }

    private interface Addition {
        Content to(Content known, Bytes file) throws IOException;
    }

    private static Content with(Content known, Optional<Path> file, Reading reading, Addition addition) {
        if (file.isEmpty()) {
            return known;
        }
        reading.note("Used " + file.get() + ".");
        return Source.guarded(
                file.get().toString(),
                () -> addition.to(known, reading.open(file.get()).bytes()));
    }

    /** Six numbers, which place the centre of the first pixel. */
    private static Content world(Content image, Bytes file) throws IOException {
        List<Double> w =
                sixNumbers(String.join(" ", EncodedText.of(file, null).lines()).replace(',', '.'));
        List<Double> transform = List.of(
                w.get(4) - (w.get(0) + w.get(2)) / 2,
                w.get(0),
                w.get(2),
                w.get(5) - (w.get(1) + w.get(3)) / 2,
                w.get(1),
                w.get(3));
        return placed(image, transform, "");
    }

    static List<Double> sixNumbers(String text) {
        NumberParser parser = NumberParser.plain();
        List<Double> numbers = Stream.of(text.strip().split("[,\\s]+"))
                .map(item -> parser.parse(item) ? parser.value() : Double.NaN)
                .toList();
        if (numbers.size() != 6 || !numbers.stream().allMatch(Double::isFinite)) {
            throw new Malformed("the image's position is not given by six numbers. Correct or remove this file.");
        }
        return numbers;
    }

    /** The image with a grid, a coordinate system or both in place of its own. Either may be empty. */
    static Content placed(Content image, List<Double> transform, String wkt) {
        Georeference own = Objects.requireNonNullElse(
                image.grid().georeference(),
                new Georeference(List.of(), 0, false, "", Map.of(), Map.of(), "", List.of()));
        return image.withRaster(image.grid()
                .at(new Georeference(
                        transform.isEmpty() ? own.transform() : transform,
                        wkt.isEmpty() ? own.epsg() : Georeference.epsgIn(wkt),
                        wkt.isEmpty() ? own.geographic() : wkt.startsWith("GEOG"),
                        wkt.isEmpty() ? own.wkt() : wkt,
                        Map.of(),
                        Map.of(),
                        "",
                        own.rpc())));
    }
}
