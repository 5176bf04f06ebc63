package org.sepnmf.io.content;

import java.util.List;
import java.util.stream.Stream;

/**
 * Which stored values a file or the user declares to be no measurement.
 *
 * @param floor values below it are not valid
 * @param ceiling values from it up are saturated or not valid
 */
public record Validity(List<Double> noData, double floor, double ceiling) {
    public static final Validity ALL = new Validity(List.of(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Validity withNoData(double value) {
        return new Validity(
                Stream.concat(noData.stream(), Stream.of(value)).distinct().toList(), floor, ceiling);
    }

    public Validity within(double least, double saturation) {
        return new Validity(noData, least, saturation);
    }
}
