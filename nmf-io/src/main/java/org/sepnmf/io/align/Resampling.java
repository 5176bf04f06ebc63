package org.sepnmf.io.align;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Spectra on other wavelengths: by a Gaussian where the new bands are wider than the old, and otherwise by straight lines. */
public final class Resampling {
    /** Positions this close, relatively, are the same one in another precision. */
    private static final double SAME = 1e-6;

    /** A step this many times the steps beside it is a stretch that was not measured. */
    private static final double HOLE = 4;

    /** Of a Gaussian: its width at half height, over its deviation. */
    private static final double HALF_HEIGHT = 2 * Math.sqrt(2 * Math.log(2));

    private final int[] order;
    private final double[] positions;
    private final double[] widths;

    private Resampling(double[] from, double[] fromWidths) {
        order = IntStream.range(0, from.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> from[k]))
                .mapToInt(k -> k)
                .toArray();
        positions = IntStream.of(order).mapToDouble(k -> from[k]).toArray();
        widths = IntStream.of(order).mapToDouble(k -> fromWidths[k]).toArray();
    }

    /** A recipe for each new band. Positions may be in any order, and a width that is not known is 0. */
    public static List<Recipe> of(double[] from, double[] fromWidths, double[] to, double[] toWidths) {
        if (from.length == to.length && IntStream.range(0, to.length).allMatch(k -> isSame(from[k], to[k]))) {
            return Recipe.identity(to.length);
        }
        Resampling source = new Resampling(from, fromWidths);
        // The same bands in another order need no smoothing, even if only one side states their widths.
        boolean same = from.length == to.length
                && DoubleStream.of(to)
                        .allMatch(position -> isSame(source.positions[source.nearest(position)], position));
        return IntStream.range(0, to.length)
                .mapToObj(k -> source.at(to[k], same ? 0 : toWidths[k]))
                .toList();
    }

    private static boolean isSame(double a, double b) {
        return Math.abs(a - b) <= SAME * Math.abs(a);
    }

    private int nearest(double position) {
        int found = Arrays.binarySearch(positions, position);
        int above = Math.min(positions.length - 1, found >= 0 ? found : -found - 1);
        return above > 0 && position - positions[above - 1] < positions[above] - position ? above - 1 : above;
    }

    private Recipe at(double position, double width) {
        int nearest = nearest(position);
        int below = positions[nearest] <= position ? nearest : nearest - 1;
        boolean exact = isSame(positions[nearest], position);
        if (!exact && (below < 0 || below == positions.length - 1 || isHole(below))) {
            return Recipe.NONE;
        }
        // Widths add in squares.
        double more = Math.sqrt(Math.max(0, width * width - widths[nearest] * widths[nearest]));
        if (more > Math.max(step(nearest - 1), step(nearest))) {
            return gaussian(position, more);
        }
        if (exact) {
            return Recipe.of(order[nearest]);
        }
        double share = (position - positions[below]) / step(below);
        return new Recipe(new int[] {order[below], order[below + 1]}, new double[] {1 - share, share});
    }

    /** From a position to the next; 0 beyond the ends. */
    private double step(int k) {
        return k < 0 || k + 1 >= positions.length ? 0 : positions[k + 1] - positions[k];
    }

    private boolean isHole(int k) {
        return step(k - 1) > 0
                && step(k + 1) > 0
                && step(k)
                        > HOLE
                                * IntStream.of(k - 2, k - 1, k + 1, k + 2)
                                        .mapToDouble(this::step)
                                        .max()
                                        .orElseThrow();
    }

    private Recipe gaussian(double centre, double width) {
        int[] near = IntStream.rangeClosed(nearest(centre - 1.5 * width), nearest(centre + 1.5 * width))
                .toArray();
        double[] weights = IntStream.of(near)
                .mapToDouble(k -> Math.exp(-Math.pow((positions[k] - centre) * HALF_HEIGHT / width, 2) / 2)
                        * (Math.min(width, step(k - 1)) + Math.min(width, step(k))))
                .toArray();
        double sum = DoubleStream.of(weights).sum();
        return new Recipe(
                IntStream.of(near).map(k -> order[k]).toArray(),
                DoubleStream.of(weights).map(weight -> weight / sum).toArray());
    }
}
