package org.sepnmf.io.tiff;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.Canvas;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.NumberArray;
import org.sepnmf.io.storage.StridedMatrix;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.NumberText;

/** GeoTIFF and plain TIFF. Uncompressed strips are mapped; all else is decoded in its stored precision. */
public final class TiffReader {
    /** The bits of the subfile type for an overview and for a mask. */
    private static final int OVERVIEW = 1;

    private static final int MASK = 4;

    private TiffReader() {}

    public static Content read(Source source, Reading reading) throws IOException {
        Bytes file = source.bytes();
        List<Directory> images = Directory.all(file);
        Directory tags = images.get(0);
        String declared = tags.text(Tag.GDAL_NO_DATA, StandardCharsets.UTF_8);
        NumberParser noData = NumberParser.plain();
        if (!noData.parse(declared)) {
            throw Malformed.damaged("its no-data value " + NumberText.quoted(declared) + " is not a number");
        }
        List<TiffImage> pages = pages(file, images, reading);
        StridedMatrix cube = cube(pages, channels(tags, pages, reading), declared.isEmpty() ? 0 : noData.value());
        Content content = Content.ofCube(cube, GeoKeys.read(tags)).withRows(BandMetadata.read(tags, cube.rows()));
        content = Transparency.ofAlpha(content, tags.list(Tag.EXTRA_SAMPLES), reading);
        for (Directory image : images.subList(1, images.size())) {
            if ((image.number(Tag.SUBFILE_TYPE, 0) & (OVERVIEW | MASK)) == MASK) {
                content = Transparency.ofMask(content, single(file, image));
            }
        }
        return SideFiles.applyTo(
                declared.isEmpty() ? content : content.withNoData(noData.value()), source.path(), false, reading);
    }

    static StridedMatrix single(Bytes file, Directory image) throws IOException {
        return cube(List.of(new TiffImage(file, image)), 1, 0);
    }

    /** Page p is the channel p mod {@code channels}, and further pages of a channel continue its image downwards. */
    private static StridedMatrix cube(List<TiffImage> pages, int channels, double absent) throws IOException {
        TiffImage.Shape shape = pages.get(0).shape();
        int planes = pages.size() / channels;
        int lines = Limits.length((long) shape.height() * planes, "lines");
        int pixels = Limits.length((long) shape.width() * lines, "pixels");
        int bands = shape.bands() * channels;
        Bytes data = pages.size() == 1 ? pages.get(0).inPlace() : null;
        if (data == null) {
            Canvas canvas = new Canvas(Limits.product(shape.bytes(), pages.size()));
            for (int page = 0; page < pages.size(); page++) {
                pages.get(page).paint(canvas, (page % channels * planes + page / channels) * shape.bytes(), absent);
            }
            data = canvas.bytes();
        }
        long step = shape.planar() ? 1 : bands;
        return new StridedMatrix(
                NumberArray.of(data, shape.type(), pages.get(0).order()),
                0,
                bands,
                shape.planar() ? pixels : 1,
                lines,
                step * shape.width(),
                shape.width(),
                step);
    }

    /** Every page is a band, unless ImageJ's description counts channels, or else frames, in a stack of more. */
    private static int channels(Directory tags, List<TiffImage> pages, Reading reading) {
        String description = tags.text(Tag.DESCRIPTION, StandardCharsets.ISO_8859_1);
        int count = pages.size();
        if (description.startsWith("ImageJ=")) {
            int images = imageJ(description, "images");
            if (images > count * pages.get(0).shape().bands()) {
                throw new Malformed("ImageJ's description counts " + images + " images, but the file lists " + count
                        + ". Save the stack again as BigTIFF, or copy it again if it is truncated.");
            }
            int channels = imageJ(description, "channels");
            if (channels > 1 && channels < count && count % channels == 0) {
                reading.note("Took the " + channels + " channels of the ImageJ hyperstack as bands, and put its "
                        + count / channels + " slices or frames one under another.");
                return channels;
            }
            if (imageJ(description, "slices") > 1 && imageJ(description, "frames") > 1) {
                reading.suspects(
                        "The ImageJ hyperstack has one channel, so each slice of each frame was taken as a band."
                                + " To unmix slices or frames alone, make them the channels in ImageJ, or give --keep-bands.");
            }
        }
        if (count > 1) {
            reading.note("Took the " + count + " pages of the file as bands.");
        }
        return count;
    }

    private static int imageJ(String description, String key) {
        Matcher value = Pattern.compile("(?m)^" + key + "=(\\d{1,9})$").matcher(description);
        return value.find() ? Integer.parseInt(value.group(1)) : 1;
    }

    /** The first image, or all of them if they are a stack of single bands. */
    private static List<TiffImage> pages(Bytes file, List<Directory> images, Reading reading) {
        List<TiffImage> pages = new ArrayList<>(List.of(new TiffImage(file, images.get(0))));
        TiffImage.Shape first = pages.get(0).shape();
        List<Directory> others = images.stream()
                .skip(1)
                .filter(tags -> (tags.number(Tag.SUBFILE_TYPE, 0) & (OVERVIEW | MASK)) == 0)
                .toList();
        if (first.bands() == 1 && others.stream().map(TiffImage.Shape::of).allMatch(first::equals)) {
            others.forEach(tags -> pages.add(new TiffImage(file, tags)));
        } else if (!others.isEmpty()) {
            reading.skipped("The file holds " + (others.size() + 1) + " images, of which only the first was read.");
        }
        return pages;
    }
}
