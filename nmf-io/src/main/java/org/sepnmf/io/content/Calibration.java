package org.sepnmf.io.content;

import java.util.List;
import java.util.stream.Stream;
import org.sepnmf.io.storage.Malformed;

/**
 * How stored values become physical ones, band by band: (gain × stored + offset) / divisor.
 *
 * @param gains one for each band, one for all, or none
 * @param offsets likewise
 */
public record Calibration(List<Double> gains, List<Double> offsets, double divisor) {
    public static final Calibration NONE = new Calibration(List.of(), List.of(), 1);

    /** The warning for an output that cannot hold them. */
    public static final String LOST = "The output holds the stored values, and cannot hold the gains and offsets that"
            + " the input declares. Write an ENVI image or GeoTIFF, with the bands as rows, to keep them.";

    public Calibration {
        gains = gains.stream().allMatch(gain -> gain == 1) ? List.of() : List.copyOf(gains);
        offsets = offsets.stream().allMatch(offset -> offset == 0) ? List.of() : List.copyOf(offsets);
        if (!Stream.concat(gains.stream(), offsets.stream()).allMatch(Double::isFinite)
                || !(divisor > 0 && Double.isFinite(divisor))) {
            throw Malformed.damaged("a gain, an offset or the scale factor is no usable number");
        }
    }

    public static Calibration uniform(double gain, double offset) {
        return new Calibration(List.of(gain), List.of(offset), 1);
    }

    /** With the divisor taken in. */
    public double gain(int band) {
        return at(gains, band, 1) / divisor;
    }

    /** With the divisor taken in. */
    public double offset(int band) {
        return at(offsets, band, 0) / divisor;
    }

    /** Whether it is one positive factor, which changes no answer. */
    public boolean isFactor() {
        return offsets.isEmpty() && gain(0) > 0 && gains.stream().distinct().count() <= 1;
    }

    private static double at(List<Double> values, int band, double otherwise) {
        return values.isEmpty() ? otherwise : values.get(values.size() == 1 ? 0 : band);
    }
}
