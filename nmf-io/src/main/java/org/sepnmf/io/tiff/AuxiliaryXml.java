package org.sepnmf.io.tiff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.NumberText;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** GDAL's {@code .aux.xml}: the position of an image, and the no-data value, gain, offset and name of each band. */
final class AuxiliaryXml {
    private static final Map<String, String> BAND_ITEMS =
            Map.of("Description", BandMetadata.NAME, "Scale", BandMetadata.GAIN, "Offset", BandMetadata.OFFSET);

    private AuxiliaryXml() {}

    /** @param placed whether the image's own position must stand */
    static Content applyTo(Content image, Bytes file, boolean placed) throws IOException {
        Element root = parse(file);
        Content content = image;
        BandMetadata metadata = new BandMetadata(image.matrix().rows());
        NumberParser parser = NumberParser.plain();
        for (Element band : children(root, "PAMRasterBand")) {
            int index = parser.parse(band.getAttribute("band")) ? (int) parser.value() - 1 : -1;
            BAND_ITEMS.forEach((tag, item) -> children(band, tag)
                    .forEach(value ->
                            metadata.put(item, index, value.getTextContent().strip())));
            for (Element group : children(band, "Metadata")) {
                children(group, "MDI")
                        .forEach(item -> metadata.put(item.getAttribute("key"), index, item.getTextContent()));
            }
            String noData = text(band, "NoDataValue");
            if (!parser.parse(noData)) {
                throw Malformed.damaged("its no-data value " + NumberText.quoted(noData) + " is not a number");
            }
            content = noData.isEmpty() ? content : content.withNoData(parser.value());
        }
        content = content.withRows(metadata.over(content.rows()));
        String grid = text(root, "GeoTransform");
        String wkt = text(root, "SRS").replaceAll("\\s*[\r\n{}|]\\s*", "");
        return placed || (grid.isEmpty() && wkt.isEmpty())
                ? content
                : SideFiles.placed(content, grid.isEmpty() ? List.of() : SideFiles.sixNumbers(grid), wkt);
    }

    private static Element parse(Bytes file) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            // The default handler prints.
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(file.stream()).getDocumentElement();
        } catch (SAXException | ParserConfigurationException e) {
            throw new Malformed("this is no XML as GDAL writes it (" + e.getMessage() + "). Correct or remove it.");
        }
    }

    private static String text(Element parent, String tag) {
        return children(parent, tag).stream()
                .findFirst()
                .map(child -> child.getTextContent().strip())
                .orElse("");
    }

    private static List<Element> children(Element parent, String tag) {
        List<Element> found = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && child.getTagName().equals(tag)) {
                found.add(child);
            }
        }
        return found;
    }
}
