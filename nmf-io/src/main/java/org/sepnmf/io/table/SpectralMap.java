package org.sepnmf.io.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Raster;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.storage.Matrices;
import org.sepnmf.io.text.NumberText;

/** Spectra with their places. If those form a grid, the spectra become an image. */
final class SpectralMap {
    /** How coordinates become pixels, in the order in which that is tried. */
    private enum Spacing {
        /** In even steps, of which some may have been skipped. */
        EVEN,
        /** Each different value is the next. */
        ANY,
        /** Values count as one if they are far closer than the widest step, as a stage's readings are. */
        ROUGH;

        /** The pixels between two neighbouring values. */
        double pixels(double step, double narrowest, double widest) {
            double steps = step / narrowest;
            return switch (this) {
                case EVEN -> Math.abs(steps - Math.rint(steps)) < 0.1 ? Math.rint(steps) : 1;
                case ANY -> 1;
                case ROUGH -> step > widest / 4 ? 1 : 0;
            };
        }
    }

    private SpectralMap() {}

    /** @param places for each coordinate its value at each column: down the image, across it, and then any others */
    static Content of(Content spectra, List<double[]> places, Reading reading) throws IOException {
        reading.orient();
        int count = spectra.matrix().columns();
        String taken = "Took it as a map, with each of its " + count + " spectra as a column";
        for (Spacing spacing : Spacing.values()) {
            int[] lines = ranks(places.get(0), spacing);
            int[] samples = places.size() > 1 ? ranks(places.get(1), spacing) : new int[count];
            Raster grid = new Raster(
                    IntStream.of(lines).max().orElse(0) + 1,
                    IntStream.of(samples).max().orElse(0) + 1,
                    false,
                    null);
            int[] order = order(grid, lines, samples);
            if (order.length > 0) {
                reading.note(taken + ", in an image of " + grid.lines() + " x " + grid.samples() + " pixels.");
                return image(spectra, grid, order, reading);
            }
        }
        reading.note(taken + ". Their places form no image.");
        if (!spectra.columns().labels().isEmpty()) {
            return spectra;
        }
        return spectra.withColumns(Axis.PLAIN.withLabels(IntStream.range(0, count)
                .mapToObj(j -> places.stream()
                        .map(place -> NumberText.of(place[j]))
                        .collect(Collectors.joining(" ", "at ", "")))
                .toList()));
    }

    /** The spectrum at each pixel, or -1. Empty unless each has a pixel of its own, and they fill half the grid. */
    private static int[] order(Raster grid, int[] lines, int[] samples) {
        if (Math.min(grid.lines(), grid.samples()) < 2 || (long) grid.lines() * grid.samples() > 2L * lines.length) {
            return new int[0];
        }
        int[] order = new int[grid.lines() * grid.samples()];
        Arrays.fill(order, -1);
        for (int j = 0; j < lines.length; j++) {
            int pixel = grid.column(lines[j], samples[j]);
            if (order[pixel] >= 0) {
                return new int[0];
            }
            order[pixel] = j;
        }
        return order;
    }

    /** The spectra keep their order if that runs along the lines or down the image. */
    private static Content image(Content spectra, Raster grid, int[] order, Reading reading) throws IOException {
        for (Raster scan : List.of(grid, new Raster(grid.lines(), grid.samples(), true, null))) {
            if (IntStream.range(0, order.length)
                    .allMatch(pixel -> order[pixel] == scan.column(pixel / grid.samples(), pixel % grid.samples()))) {
                return spectra.withRaster(scan);
            }
        }
        reading.note(
                "Put the spectra in the order of the pixels, line by line, which is not that of the file. Indices, labels and a mask follow the pixels.");
        List<String> labels = spectra.columns().labels();
        return Content.of(Matrices.copyOf(spectra.matrix(), order))
                .withRaster(grid)
                .withRows(spectra.rows())
                .withColumns(Axis.PLAIN.withLabels(
                        labels.isEmpty()
                                ? labels
                                : IntStream.of(order)
                                        .mapToObj(j -> j < 0 ? "" : labels.get(j))
                                        .toList()));
    }

    /** The pixel of each value, from the end at which the scan began. */
    private static int[] ranks(double[] values, Spacing spacing) {
        double[] sorted = DoubleStream.of(values).sorted().distinct().toArray();
        DoubleSummaryStatistics steps = IntStream.range(1, sorted.length)
                .mapToDouble(k -> sorted[k] - sorted[k - 1])
                .summaryStatistics();
        int[] rankOf = new int[sorted.length];
        for (int k = 1; k < sorted.length; k++) {
            // The limit keeps them in range, and a grid that long is too empty anyway.
            rankOf[k] = (int) Math.min(
                    2.0 * values.length,
                    rankOf[k - 1] + spacing.pixels(sorted[k] - sorted[k - 1], steps.getMin(), steps.getMax()));
        }
        int[] ranks = DoubleStream.of(values)
                .mapToInt(value -> rankOf[Arrays.binarySearch(sorted, value)])
                .toArray();
        int last = rankOf[sorted.length - 1];
        return ranks[0] == last ? IntStream.of(ranks).map(rank -> last - rank).toArray() : ranks;
    }
}
