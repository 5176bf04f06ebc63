package org.sepnmf.io.tiff;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Calibration;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.NumberText;

/** What GDAL knows of the bands: names, wavelengths, gains and offsets. Its TIFF tag is a flat list of XML items. */
final class BandMetadata {
    private static final Pattern ITEM =
            Pattern.compile("<Item name=\"([^\"]*+)\" sample=\"(\\d{1,9})\"[^>]*+>([^<]*+)</Item>");
    static final String NAME = "DESCRIPTION";
    static final String GAIN = "SCALE";
    static final String OFFSET = "OFFSET";
    private static final String WAVELENGTH = "wavelength";
    private static final String WIDTH = "fwhm";
    private static final String UNIT = "wavelength_units";
    private static final String GOOD = "bbl";

    private final int bands;
    private final Map<String, Map<Integer, String>> items = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    BandMetadata(int bands) {
        this.bands = bands;
    }

    static Axis read(Directory tags, int bands) {
        BandMetadata metadata = new BandMetadata(bands);
        for (Matcher item = ITEM.matcher(tags.text(Tag.GDAL_METADATA, StandardCharsets.UTF_8)); item.find(); ) {
            // GDAL escapes a value twice.
            metadata.put(item.group(1), Integer.parseInt(item.group(2)), unescape(unescape(item.group(3))));
        }
        return metadata.over(Axis.PLAIN);
    }

    void put(String name, int band, String value) {
        if (band >= 0 && band < bands) {
            items.computeIfAbsent(name, key -> new TreeMap<>()).put(band, value);
        }
    }

    /** The axis with what the items add to it or replace. */
    Axis over(Axis known) {
        List<Double> good = numbers(GOOD, 1);
        Axis axis = known.withBad(IntStream.range(0, bands)
                .filter(band -> good.get(band) == 0 || known.bad().contains(band))
                .boxed()
                .toList());
        List<String> names = List.copyOf(items.getOrDefault(NAME, Map.of()).values());
        axis = names.size() == bands ? axis.withBandNames(names) : axis;
        List<Double> wavelengths = numbers(WAVELENGTH, Double.NaN);
        if (!wavelengths.contains(Double.NaN)) {
            axis = axis.withWavelengths(
                    wavelengths, items.getOrDefault(UNIT, Map.of()).getOrDefault(0, known.unit()));
            List<Double> widths = numbers(WIDTH, Double.NaN);
            axis = widths.contains(Double.NaN) ? axis : axis.withWidths(widths);
        }
        return items.containsKey(GAIN) || items.containsKey(OFFSET)
                ? axis.withCalibration(new Calibration(
                        numbers(GAIN, 1),
                        numbers(OFFSET, 0),
                        known.calibration().divisor()))
                : axis;
    }

    private List<Double> numbers(String name, double otherwise) {
        NumberParser parser = NumberParser.plain();
        Map<Integer, String> texts = items.getOrDefault(name, Map.of());
        return IntStream.range(0, bands)
                .mapToObj(band -> !texts.containsKey(band)
                        ? otherwise
                        : parser.parse(texts.getOrDefault(band, "")) ? parser.value() : Double.NaN)
                .toList();
    }

    /** Empty if there is nothing to say. */
    static String write(Axis bands, int count) {
        StringBuilder items = new StringBuilder();
        Calibration declared = bands.calibration();
        for (int band = 0; band < count && !declared.equals(Calibration.NONE); band++) {
            item(items, OFFSET, band, " role=\"offset\"", NumberText.of(declared.offset(band)));
            item(items, GAIN, band, " role=\"scale\"", NumberText.of(declared.gain(band)));
        }
        for (int band = 0; band < bands.widths().size(); band++) {
            item(items, WIDTH, band, "", NumberText.of(bands.widths().get(band)));
        }
        for (int band = 0; band < bands.labels().size(); band++) {
            item(items, NAME, band, " role=\"description\"", bands.labels().get(band));
        }
        for (int band = 0; band < bands.wavelengths().size(); band++) {
            item(items, WAVELENGTH, band, "", NumberText.of(bands.wavelengths().get(band)));
            item(items, UNIT, band, "", bands.unit());
        }
        bands.bad().forEach(band -> item(items, GOOD, band, "", "0"));
        return items.isEmpty() ? "" : "<GDALMetadata>\n" + items + "</GDALMetadata>\n";
    }

    private static void item(StringBuilder items, String name, int band, String role, String value) {
        if (!value.isEmpty()) {
            items.append("<Item name=\"" + name + "\" sample=\"" + band + "\"" + role + ">" + escape(escape(value))
                    + "</Item>\n");
        }
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cc}", " ");
    }

    private static String unescape(String text) {
        return text.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&");
    }
}
