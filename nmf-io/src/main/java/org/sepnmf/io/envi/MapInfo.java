package org.sepnmf.io.envi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.Georeference;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.NumberText;

/** ENVI's georeferencing fields, to and from a transform and a coordinate system. */
final class MapInfo {
    private static final String MAP_INFO = "map info";
    private static final String RPC = "rpc info";
    private static final String SYSTEM = "coordinate system string";
    private static final List<String> FIELDS = List.of(MAP_INFO, "projection info", SYSTEM, "geo points", RPC);

    /** A datum by ENVI's name, with the EPSG codes of its latitudes and longitudes and of its northern UTM zone 0. */
    private record Datum(String name, int geographic, int utm, int firstZone, int lastZone) {}

    private static final List<Datum> DATUMS = List.of(
            new Datum("WGS-84", 4326, 32600, 1, 60),
            new Datum("North America 1983", 4269, 26900, 1, 23),
            new Datum("North America 1927", 4267, 26700, 1, 22));

    /** How many of an angular unit make a degree. */
    private static final Map<String, Double> IN_DEGREES =
            Map.of("units=seconds", 3600.0, "units=minutes", 60.0, "units=radians", Math.PI / 180);

    /** From a northern UTM zone of WGS 84 to the southern. */
    private static final int SOUTH = 100;

    private MapInfo() {}

    static @Nullable Georeference read(EnviHeader header, Reading reading) {
        Map<String, String> fields = new LinkedHashMap<>();
        FIELDS.stream().filter(header::has).forEach(name -> fields.put(name, header.text(name)));
        if (fields.isEmpty()) {
            return null;
        }
        List<String> items = header.list(MAP_INFO);
        List<Double> transform = List.of();
        try {
            transform = items.size() < 7 ? transform : transform(items);
        } catch (Malformed e) {
            reading.skipped("The position of the image was not used: " + e.getMessage());
        }
        String wkt = header.text(SYSTEM);

        boolean geographic = wkt.isEmpty()
                ? header.text(MAP_INFO).regionMatches(true, 0, "Geographic", 0, 10)
                : wkt.startsWith("GEOG");
        int epsg = Georeference.epsgIn(wkt);
        return new Georeference(
                transform,
                epsg != 0 ? epsg : epsg(items, geographic),
                geographic,
                wkt,
                fields,
                Map.of(),
                "",
                rpc(header));
    }

    /** Empty unless the field is whole. It passes to ENVI as text in any case. */
    private static List<Double> rpc(EnviHeader header) {
        NumberParser parser = NumberParser.plain();
        List<Double> numbers = header.list(RPC).stream()
                .limit(Georeference.RPC_LENGTH)
                .filter(parser::parse)
                .map(item -> parser.value())
                .toList();
        return numbers.size() == Georeference.RPC_LENGTH ? numbers : List.of();
    }

    /** The items are a name, a pixel counted from 1, its x and y, and the size of a pixel; an angle may follow. */
    private static List<Double> transform(List<String> items) {
        double[] numbers = items.subList(1, 7).stream()
                .mapToDouble(item -> EnviHeader.parse(MAP_INFO, item))
                .toArray();
        double angle = 0;
        for (String item : items) {
            if (item.toLowerCase(Locale.ROOT).matches("rotation *=.*")) {
                angle = Math.toRadians(EnviHeader.parse(MAP_INFO, item.substring(item.indexOf('=') + 1)));
            }
        }
        double unit = items.stream()
                .map(item ->
                        IN_DEGREES.getOrDefault(item.toLowerCase(Locale.ROOT).replace(" ", ""), 1.0))
                .reduce(1.0, (a, b) -> a * b);
        for (int k = 2; k < numbers.length; k++) {
            numbers[k] /= unit;
        }
        double width = numbers[4];
        double height = numbers[5];
        // GDAL writes a half turn for an image whose first line is its southernmost.
        boolean flipped = Math.abs(angle) == Math.PI;
        double cosine = flipped ? 1 : Math.cos(angle);
        double sine = flipped ? 0 : Math.sin(angle);
        return List.of(
                numbers[2] - (numbers[0] - 1) * width,
                cosine * width,
                sine * width,
                numbers[3] + (numbers[1] - 1) * height,
                sine * height,
                flipped ? height : -cosine * height);
    }

    private static int epsg(List<String> items, boolean geographic) {
        for (Datum datum : DATUMS) {
            if (items.stream().noneMatch(datum.name::equalsIgnoreCase)) {
                continue;
            }
            if (geographic) {
                return datum.geographic;
            }
            boolean metres = items.stream().noneMatch(item -> item.matches("(?i)units *= *+(?!met).*"));
            if (metres
                    && items.size() > 9
                    && items.get(0).equalsIgnoreCase("UTM")
                    && items.get(7).matches("\\d\\d?")) {
                int zone = Integer.parseInt(items.get(7));
                boolean south = items.get(8).equalsIgnoreCase("South");
                boolean known =
                        zone >= datum.firstZone && zone <= datum.lastZone && (!south || datum.geographic == 4326);
                return known ? datum.utm + zone + (south ? SOUTH : 0) : 0;
            }
        }
        return 0;
    }

    /** The header fields for an image, with a warning of what they cannot say. */
    static Map<String, String> fields(Georeference place, Consumer<String> warnings) {
        List<Double> t = place.transform();
        if (!place.enviFields().isEmpty()) {
            return place.enviFields();
        }
        Map<String, String> fields = new LinkedHashMap<>();
        if (!place.rpc().isEmpty()) {
            // The last three are a tile's offsets, and ENVI's flag for emulation.
            fields.put(
                    RPC, place.rpc().stream().map(NumberText::of).collect(Collectors.joining(", ", "", ", 0, 0, 0")));
            if (t.isEmpty()) {
                return fields;
            }
        }
        String remedy = " Write GeoTIFF to keep it.";
        // A half turn means a mirrored image to GDAL, so an upright grid is written by the signs of its pixel sizes.
        boolean upright = t.isEmpty() || (t.get(2) == 0 && t.get(4) == 0);
        double angle = upright ? 0 : Math.atan2(t.get(2), t.get(1));
        double height = t.isEmpty() ? 0 : t.get(4) * Math.sin(angle) - t.get(5) * Math.cos(angle);
        if (t.isEmpty() || Math.abs(t.get(4) - height * Math.sin(angle)) > 1e-9 * Math.abs(height)) {
            warnings.accept("ENVI's map info cannot hold this image's control points or sheared grid." + remedy);
            return fields;
        }
        String grid = DoubleStream.of(
                        1, 1, t.get(0), t.get(3), upright ? t.get(1) : Math.hypot(t.get(1), t.get(2)), height)
                .mapToObj(NumberText::of)
                .collect(Collectors.joining(", "));
        String rotation = angle == 0 ? "" : ", rotation=" + NumberText.of(Math.toDegrees(angle));
        String named = named(place.epsg(), grid);
        fields.put(MAP_INFO, (named == null ? "Arbitrary, " + grid : named) + rotation);
        if (!place.wkt().isEmpty()) {
            fields.put(SYSTEM, place.wkt());
        } else if (named == null && place.tiffNumbers().size() > 2) {
            warnings.accept("The ENVI header has the image's grid, but cannot name its coordinate system ("
                    + place.describe() + ")." + remedy);
        }
        return fields;
    }

    private static @Nullable String named(int epsg, String grid) {
        for (Datum datum : DATUMS) {
            boolean south = datum.geographic == 4326 && epsg > datum.utm + SOUTH;
            int zone = epsg - datum.utm - (south ? SOUTH : 0);
            if (epsg == datum.geographic) {
                return "Geographic Lat/Lon, " + grid + ", " + datum.name;
            }
            if (zone >= datum.firstZone && zone <= datum.lastZone) {
                return "UTM, " + grid + ", " + zone + (south ? ", South, " : ", North, ") + datum.name;
            }
        }
        return null;
    }
}
