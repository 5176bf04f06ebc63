package org.sepnmf.io.tiff;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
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
        StridedMatrix cube = cube(
                pages,
                PageOrder.of(
                        tags.text(Tag.DESCRIPTION, StandardCharsets.ISO_8859_1),
                        pages.size(),
                        pages.get(0).shape().bands(),
                        reading),
                declared.isEmpty() ? 0 : noData.value());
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
        return cube(List.of(new TiffImage(file, image)), new PageOrder(1, 1), 0);
    }

    private static StridedMatrix cube(List<TiffImage> pages, PageOrder order, double absent) throws IOException {
        int channels = order.channels();
        TiffImage.Shape shape = pages.get(0).shape();
        int planes = pages.size() / channels;
        int lines = Limits.length((long) shape.height() * planes, "lines");
        int pixels = Limits.length((long) shape.width() * lines, "pixels");
        int bands = shape.bands() * channels;
        Bytes data = pages.size() == 1 ? pages.get(0).inPlace() : null;
        if (data == null) {
            Canvas canvas = new Canvas(Limits.product(shape.bytes(), pages.size()));
            for (int page = 0; page < pages.size(); page++) {
                pages.get(page).paint(canvas, order.place(page, pages.size()) * shape.bytes(), absent);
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
