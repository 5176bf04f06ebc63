package org.sepnmf.io.table;

import java.io.IOException;
import java.util.Arrays;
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
    private SpectralMap() {}

    /** @param places for each coordinate its value at each column: down the image, across it, and then any others */
    static Content of(Content spectra, List<double[]> places, Reading reading) throws IOException {
        reading.orient();
        int count = spectra.matrix().columns();
        String taken = "Took it as a map, with each of its " + count + " spectra as a column";
        for (boolean exact : new boolean[] {true, false}) {
            int[] lines = ranks(places.get(0), exact);
            int[] samples = places.size() > 1 ? ranks(places.get(1), exact) : new int[count];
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
        reading.note("Put the spectra in the order of the pixels, line by line, which is not that of the file.");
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

    /**
     * The place of each value among the different ones, from the end at which the scan began.
     *
     * @param exact or else values count as one if they are far closer than the widest step, as a stage's readings are
     */
    private static int[] ranks(double[] values, boolean exact) {
        double[] sorted = DoubleStream.of(values).sorted().distinct().toArray();
        double widest = IntStream.range(1, sorted.length)
                .mapToDouble(k -> sorted[k] - sorted[k - 1])
                .max()
                .orElse(0);
        int[] rankOf = new int[sorted.length];
        for (int k = 1; k < sorted.length; k++) {
            rankOf[k] = rankOf[k - 1] + (exact || sorted[k] - sorted[k - 1] > widest / 4 ? 1 : 0);
        }
        int[] ranks = DoubleStream.of(values)
                .mapToInt(value -> rankOf[Arrays.binarySearch(sorted, value)])
                .toArray();
        int last = rankOf[sorted.length - 1];
        return ranks[0] == last ? IntStream.of(ranks).map(rank -> last - rank).toArray() : ranks;
    }
}
