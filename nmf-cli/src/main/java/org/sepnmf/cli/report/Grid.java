package org.sepnmf.cli.report;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.cli.result.ColumnWalk;
import org.sepnmf.io.ImageShape;

/**
 * Pools an image's pixels in square cells, which bounds the size of a page. A plain sequence is an image of one line.
 *
 * @param image where each column lies
 * @param step the side of a cell, in pixels
 */
record Grid(ImageShape image, int step) {
    /** The finest grid with at most this many cells. */
    static Grid within(ImageShape image, int mostCells) {
        // Browsers refuse a canvas with a much longer side.
        int longestSide = 8192;
        Grid grid = new Grid(image, (Math.max(image.lines(), image.samples()) - 1) / longestSide + 1);
        while ((long) grid.width() * grid.height() > mostCells) {
            grid = new Grid(image, grid.step + 1);
        }
        return grid;
    }

    static Grid ofSequence(int length, int mostCells) {
        return within(ImageShape.of(1, length), mostCells);
    }

    int width() {
        return (image.samples() - 1) / step + 1;
    }

    int height() {
        return (image.lines() - 1) / step + 1;
    }

    /** The first index in each cell of a sequence. */
    double[] starts() {
        return IntStream.range(0, width())
                .mapToDouble(cell -> (double) cell * step)
                .toArray();
    }

    /** For each of the first rows of a matrix, its mean in each cell; NaN where every column is to be skipped. */
    double[][] means(Matrix matrix, int rows, IntPredicate skip) {
        int[] counts = new int[width() * height()];
        double[][] means = new double[rows][counts.length];
        ColumnWalk.forEach(matrix, (column, values) -> {
            if (!skip.test(column)) {
                int cell = image.line(column) / step * width() + image.sample(column) / step;
                counts[cell]++;
                for (int row = 0; row < rows; row++) {
                    means[row][cell] += values[row];
                }
            }
        });
        for (double[] row : means) {
            for (int cell = 0; cell < counts.length; cell++) {
                row[cell] /= counts[cell];
            }
        }
        return means;
    }

    /** A sentence on the pooling, if there is any. */
    String remark() {
        if (step == 1) {
            return "";
        }
        return image.lines() == 1
                ? " Each point is the mean of " + step + " in a row."
                : " Each dot is the mean of " + step + " × " + step + " pixels.";
    }
}
