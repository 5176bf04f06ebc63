package org.sepnmf.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.cli.terminal.JsonWriter;

/** Series on two axes. Values that are not finite, or not positive on a logarithmic axis, leave a gap. */
public final class Chart implements Figure {
    /** How a series is drawn. */
    public enum Style {
        LINE,
        DASHED,
        /** A line with a dot at each value. */
        MARKED,
        DOTS,
        BARS;

        /** Lines only along an order: one that the labels count, or in which neighbours are more alike than others are. */
        static Style of(double[][] series, Grid axis, List<String> labels) {
            boolean counted = labels.stream()
                            .map(label -> label.replaceAll("[\\d.]+", ""))
                            .distinct()
                            .count()
                    <= 1;
            double steps = 0;
            double spread = 0;
            for (double[] all : series) {
                double[] values = Arrays.stream(all).filter(Double::isFinite).toArray();
                double mean = Arrays.stream(values).average().orElse(0);
                spread += Arrays.stream(values)
                        .map(value -> Math.pow(value - mean, 2))
                        .sum();
                steps += IntStream.range(1, values.length)
                        .mapToDouble(k -> Math.pow(values[k] - values[k - 1], 2))
                        .sum();
            }
            // In no order, the squared steps are twice the spread.
            return axis.step() > 1 || (counted && steps <= spread) ? LINE : DOTS;
        }
    }

    private record Series(String name, Style style, double[] x, double[] y) {}

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private List<String> xNames = List.of();
    private boolean logX;
    private boolean logY;

    public Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    public Chart logX() {
        logX = true;
        return this;
    }

    public Chart logY() {
        logY = true;
        return this;
    }

    /** Shows these names in place of x = 0, 1, 2 and so on. */
    public Chart xNames(List<String> names) {
        xNames = List.copyOf(names);
        return this;
    }

    /** Adds a series, in the next colour. Each may have its own x values, in any order. */
    public Chart series(String name, Style style, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x values and " + y.length + " y values");
        }
        series.add(new Series(name, style, x.clone(), y.clone()));
        return this;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public void writeTo(JsonWriter json) {
        json.field("kind", "chart")
                .field("xLabel", xLabel)
                .field("yLabel", yLabel)
                .field("xNames", xNames)
                .field("logX", logX)
                .field("logY", logY)
                .objects(
                        "series",
                        series,
                        (item, one) -> item.field("name", one.name())
                                .field("style", one.style())
                                .field("x", one.x())
                                .field(
                                        "y",
                                        Arrays.stream(one.y())
                                                .mapToObj(Chart::shortened)
                                                .toList()));
    }

    /** Half the digits, for half the size, unless the value is out of a float's range. */
    private static Number shortened(double value) {
        float single = (float) value;
        if (Math.abs(single) >= Float.MIN_NORMAL && Float.isFinite(single)) {
            return single;
        }
        return value;
    }
}
