package org.sepnmf.io.content;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sepnmf.io.text.NumberText;

/**
 * Where an image lies. Each format's own description is kept, so that it passes unchanged to a file of that format;
 * the transform and the coordinate system carry it to the other.
 *
 * @param transform x = t0 + t1 × sample + t2 × line and y = t3 + t4 × sample + t5 × line, counted from the outer corner
 *     of the first pixel; empty if unknown
 * @param epsg the code of the coordinate system, or 0
 * @param geographic whether x and y are longitude and latitude
 * @param wkt the coordinate system as well-known text, or empty
 * @param enviFields the header fields, if the image came from ENVI
 * @param tiffNumbers the numeric tags, if the image came from GeoTIFF
 * @param tiffText GeoTIFF's text parameters, or empty
 * @param rpc the rational polynomial camera, in the order that GeoTIFF and ENVI share; or empty
 */
public record Georeference(
        List<Double> transform,
        int epsg,
        boolean geographic,
        String wkt,
        Map<String, String> enviFields,
        Map<Integer, List<Double>> tiffNumbers,
        String tiffText,
        List<Double> rpc) {
    /** Ten offsets and scales, and four polynomials of twenty coefficients. */
    public static final int RPC_LENGTH = 90;

    /** The code at the end of well-known text, which is that of the whole system; or 0. */
    public static int epsgIn(String wkt) {
        Matcher code = Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\", ?\"?(\\d{1,6})\"?]]\\s*$")
                .matcher(wkt);
        return code.find() ? Integer.parseInt(code.group(1)) : 0;
    }

    public String describe() {
        String system = epsg != 0 ? "EPSG:" + epsg : "a coordinate system with no EPSG code";
        if (transform.isEmpty()) {
            return rpc.isEmpty() ? system : "a rational polynomial camera (RPC)";
        }
        return system + ", corner (" + shown(transform.get(0)) + ", " + shown(transform.get(3)) + "), pixels of "
                + shown(Math.hypot(transform.get(1), transform.get(4))) + " x "
                + shown(Math.hypot(transform.get(2), transform.get(5)));
    }

    private static String shown(double value) {
        return NumberText.of(Math.rint(value * 1e7) / 1e7);
    }
}
