package org.sepnmf.io.tiff;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Reading;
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

    public static Content read(Reading reading) throws IOException {
        Bytes file = reading.source().bytes();
        List<Directory> images = Directory.all(file);
        Directory tags = images.get(0);
        List<Page> pages = pages(file, images, reading);
        Page.Shape shape = pages.get(0).shape();
        int pixels = Limits.length((long) shape.width() * shape.height(), "pixels");
        int bands = shape.bands() * pages.size();

        String declared = tags.text(Tag.GDAL_NO_DATA, StandardCharsets.UTF_8);
        NumberParser noData = NumberParser.plain();
        if (!noData.parse(declared)) {
            throw Malformed.damaged("its no-data value " + NumberText.quoted(declared) + " is not a number");
        }
        Bytes data = pages.size() == 1 ? pages.get(0).inPlace() : null;
        if (data == null) {
            Canvas canvas = new Canvas(Limits.product(shape.bytes(), pages.size()));
            for (int page = 0; page < pages.size(); page++) {
                pages.get(page).paint(canvas, page * shape.bytes(), declared.isEmpty() ? 0 : noData.value());
            }
            data = canvas.bytes();
        }
        long step = shape.planar() ? 1 : bands;
        StridedMatrix cube = new StridedMatrix(
                NumberArray.of(data, shape.type(), tags.order()),
                0,
                bands,
                shape.planar() ? pixels : 1,
                shape.height(),
                step * shape.width(),
                shape.width(),
                step);
        Content content = Content.ofCube(cube, GeoKeys.read(tags)).withRows(BandMetadata.read(tags, bands, reading));
        return declared.isEmpty() ? content : content.withNoData(noData.value());
    }

    /** The first image, or all of them if they are a stack of single bands. */
    private static List<Page> pages(Bytes file, List<Directory> images, Reading reading) {
        List<Page> pages = new ArrayList<>(List.of(new Page(file, images.get(0))));
        Page.Shape first = pages.get(0).shape();
        List<Directory> others = images.stream()
                .skip(1)
                .filter(tags -> (tags.number(Tag.SUBFILE_TYPE, 0) & (OVERVIEW | MASK)) == 0)
                .toList();
        if (images.stream().anyMatch(tags -> (tags.number(Tag.SUBFILE_TYPE, 0) & MASK) != 0)) {
            reading.skipped(
                    "The file's transparency mask was not applied. If masked pixels hold a fill value, give --nodata.");
        }
        if (others.isEmpty()) {
            return pages;
        }
        if (first.bands() == 1 && others.stream().map(Page.Shape::of).allMatch(first::equals)) {
            others.forEach(tags -> pages.add(new Page(file, tags)));
            reading.note("Took the " + pages.size() + " pages of the file as bands.");
        } else {
            reading.skipped("The file holds " + (others.size() + 1) + " images, of which only the first was read.");
        }
        return pages;
    }
}
