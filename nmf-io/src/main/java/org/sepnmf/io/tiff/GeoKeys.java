package org.sepnmf.io.tiff;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.Georeference;

/** GeoTIFF's tags, to and from a transform and a coordinate system. */
final class GeoKeys {
    private static final List<Integer> NUMERIC_TAGS =
            List.of(Tag.PIXEL_SCALE, Tag.TIE_POINTS, Tag.TRANSFORMATION, Tag.GEO_KEYS, Tag.GEO_DOUBLES);
    private static final int MODEL = 1024;
    private static final int RASTER = 1025;
    private static final int GEOGRAPHIC_SYSTEM = 2048;
    private static final int PROJECTED_SYSTEM = 3072;
    private static final int CITATION = 3073;
    private static final int USER_DEFINED = 32767;

    /** How ArcGIS and GDAL put well-known text in a citation. */
    private static final String WKT_PREFIX = "ESRI PE String = ";

    private GeoKeys() {}

    static @Nullable Georeference read(Directory tags) {
        Map<Integer, List<Double>> numbers = new TreeMap<>();
        NUMERIC_TAGS.stream().filter(tags::has).forEach(tag -> numbers.put(tag, tags.list(tag)));
        List<Double> camera = tags.list(Tag.RPC);
        // Two estimates of the error come first.
        List<Double> rpc = camera.size() == Georeference.RPC_LENGTH + 2 ? camera.subList(2, camera.size()) : List.of();
        if (!rpc.isEmpty()) {
            numbers.put(Tag.RPC, camera);
        }
        if (numbers.isEmpty()) {
            return null;
        }
        // After four numbers of header, each key has its id, the tag that holds it (0: itself), a count and a value.
        Map<Integer, Integer> keys = new HashMap<>();
        List<Double> directory = tags.list(Tag.GEO_KEYS);
        for (int at = 4; at + 3 < directory.size(); at += 4) {
            if (directory.get(at + 1) == 0) {
                keys.put(directory.get(at).intValue(), directory.get(at + 3).intValue());
            }
        }
        boolean geographic = keys.getOrDefault(MODEL, 0) == 2;
        int epsg = keys.getOrDefault(geographic ? GEOGRAPHIC_SYSTEM : PROJECTED_SYSTEM, 0);
        String text = tags.text(Tag.GEO_TEXT, StandardCharsets.ISO_8859_1);
        Matcher wkt = Pattern.compile(WKT_PREFIX + "([^|{}\r\n]*)").matcher(text);
        return new Georeference(
                transform(tags, keys.getOrDefault(RASTER, 1) == 2 ? 0.5 : 0),
                epsg == USER_DEFINED ? 0 : epsg,
                geographic,
                wkt.find() ? wkt.group(1) : "",
                Map.of(),
                numbers,
                text,
                rpc);
    }

    /** @param inset how far inside a pixel its coordinates apply */
    private static List<Double> transform(Directory tags, double inset) {
        List<Double> matrix = tags.list(Tag.TRANSFORMATION);
        List<Double> scale = tags.list(Tag.PIXEL_SCALE);
        List<Double> tie = tags.list(Tag.TIE_POINTS);
        if (scale.size() >= 2 && tie.size() >= 6) {
            double x = tie.get(3) - (tie.get(0) + inset) * scale.get(0);
            double y = tie.get(4) + (tie.get(1) + inset) * scale.get(1);
            return List.of(x, scale.get(0), 0.0, y, 0.0, -scale.get(1));
        }
        if (matrix.size() != 16) {
            return List.of();
        }
        double x = matrix.get(3) - inset * (matrix.get(0) + matrix.get(1));
        double y = matrix.get(7) - inset * (matrix.get(4) + matrix.get(5));
        return List.of(x, matrix.get(0), matrix.get(1), y, matrix.get(4), matrix.get(5));
    }

    /** Adds the tags for an image, with a warning of what they cannot say. */
    static void write(Georeference place, DirectoryWriter tags, Consumer<String> warnings) {
        if (!place.tiffNumbers().isEmpty()) {
            place.tiffNumbers().forEach((tag, values) -> {
                if (tag == Tag.GEO_KEYS) {
                    tags.shorts(tag, values.stream().mapToInt(Double::intValue).toArray());
                } else {
                    tags.doubles(
                            tag,
                            values.stream().mapToDouble(Double::doubleValue).toArray());
                }
            });
            tags.text(Tag.GEO_TEXT, place.tiffText(), StandardCharsets.ISO_8859_1);
            return;
        }
        if (!place.rpc().isEmpty()) {
            tags.doubles(
                    Tag.RPC,
                    Stream.concat(Stream.of(-1.0, -1.0), place.rpc().stream())
                            .mapToDouble(Double::doubleValue)
                            .toArray());
        }
        List<Double> t = place.transform();
        if (t.isEmpty()) {
            if (place.rpc().isEmpty()) {
                warnings.accept(
                        "The GeoTIFF has no georeferencing, since the input gives no grid. Write ENVI to keep a header's fields.");
            }
            return;
        }
        if (t.get(2) == 0 && t.get(4) == 0 && t.get(1) > 0 && t.get(5) < 0) {
            tags.doubles(Tag.PIXEL_SCALE, t.get(1), -t.get(5), 0);
            tags.doubles(Tag.TIE_POINTS, 0, 0, 0, t.get(0), t.get(3), 0);
        } else {
            tags.doubles(
                    Tag.TRANSFORMATION,
                    t.get(1),
                    t.get(2),
                    0,
                    t.get(0),
                    t.get(4),
                    t.get(5),
                    0,
                    t.get(3),
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    1);
        }
        if (place.epsg() > 0 && place.epsg() < USER_DEFINED) {
            int system = place.geographic() ? GEOGRAPHIC_SYSTEM : PROJECTED_SYSTEM;
            keys(tags, place.geographic() ? 2 : 1, system, 0, 1, place.epsg());
        } else if (!place.wkt().isEmpty()) {
            String citation = WKT_PREFIX + place.wkt() + "|";
            keys(tags, USER_DEFINED, CITATION, Tag.GEO_TEXT, citation.length(), 0);
            tags.text(Tag.GEO_TEXT, citation, StandardCharsets.ISO_8859_1);
        } else if (!place.enviFields().getOrDefault("map info", "Arbitrary").startsWith("Arbitrary")) {
            warnings.accept("The GeoTIFF has the image's grid, but not its coordinate system, which the ENVI header"
                    + " gives only by name. Write ENVI to keep it.");
        }
    }

    private static void keys(DirectoryWriter tags, int model, int key, int holder, int count, int value) {
        tags.shorts(Tag.GEO_KEYS, 1, 1, 0, 3, MODEL, 0, 1, model, RASTER, 0, 1, 1, key, holder, count, value);
    }
}
