package org.sepnmf.core.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Kernels;

/** Some non-zero columns at unit ℓ1 norm. A source fills one block again and again, so a sweep must keep none of it. */
public final class Block {
    private static final int LEAST_COLUMNS = 16;
    private static final int MOST_COLUMNS = 256;
    private static final int MOST_ENTRIES = 1 << 16;

    private final int rows;
    private final double[][] units;
    private final int[] indices;
    private final double[] norms;
    private int size;
    private int productWidth;
    private double[][] product = new double[0][];
    private double[][] sums = new double[0][];
    private double[][] zeros = new double[0][];

    /** An empty block for up to this many columns of this length; fewer if they would not stay in the cache. */
    public Block(int rows, int columns) {
        this(rows, Dense.zeros(Math.max(1, Math.min(columns, capacity(rows))), rows));
    }

    private Block(int rows, double[][] units) {
        this.rows = rows;
        this.units = units;
        indices = new int[units.length];
        norms = new double[units.length];
    }

    /** A block that shares the values of these columns. */
    public static Block of(int rows, List<Column> columns) {
        Block block = new Block(rows, Column.units(columns));
        for (Column column : columns) {
            block.indices[block.size] = column.index();
            block.norms[block.size++] = column.norm();
        }
        return block;
    }

    /** A block that takes over these raw, padded columns. */
    static Block admitting(int rows, double[][] columns, int[] indices) {
        Block block = new Block(rows, columns);
        block.admit(indices, indices.length);
        return block;
    }

    /** How many columns of this length make a block that stays in the cache. */
    public static int capacity(int rows) {
        // A product wants several columns at once, so long as they are not so tall as to fill the heap.
        int least = Math.max(1, Math.min(LEAST_COLUMNS, LEAST_COLUMNS * MOST_ENTRIES / rows));
        return Math.max(least, Math.min(MOST_COLUMNS, MOST_ENTRIES / rows));
    }

    /** These indices, in runs of as many columns of this length as may be copied to the heap together. */
    static Stream<int[]> parts(int[] indices, int rows) {
        int part = Math.max(1, LEAST_COLUMNS * MOST_ENTRIES / rows);
        return IntStream.iterate(0, first -> first < indices.length, first -> first + part)
                .mapToObj(first -> Arrays.copyOfRange(indices, first, Math.min(indices.length, first + part)));
    }

    /** The columns, of which the first {@link #size()} count. A source writes raw columns here, then calls admit. */
    public double[][] units() {
        return units;
    }

    /** Fills this block with the non-zero ones of a run of columns. */
    public Block read(Matrix matrix, int first, int count) {
        matrix.readColumns(first, count, units);
        admit(IntStream.range(first, first + count).toArray(), count);
        return this;
    }

    /** Scales the first {@code count} raw columns, whose indices are given, and leaves out those that are zero. */
    public void admit(int[] rawIndices, int count) {
        size = 0;
        for (int k = 0; k < count; k++) {
            double[] column = units[k];
            double norm = Dense.norm(column, 1);
            if (!Double.isFinite(norm)) {
                throw notFinite(column, rawIndices[k]);
            }
            if (norm >= Double.MIN_NORMAL) {
                Dense.scale(1 / norm, column);
                units[k] = units[size];
                units[size] = column;
                indices[size] = rawIndices[k];
                norms[size++] = norm;
            }
        }
    }

    private InvalidInputException notFinite(double[] column, int index) {
        for (int i = 0; i < rows; i++) {
            if (!Double.isFinite(column[i])) {
                return new InvalidInputException("The value at row " + i + ", column " + index + " is " + column[i]
                        + ". Remove that row, or set the column to zeros to have it left out.");
            }
        }
        return new InvalidInputException("The sum of column " + index + " overflows. Scale the data down.");
    }

    public int rows() {
        return rows;
    }

    public int size() {
        return size;
    }

    public int index(int k) {
        return indices[k];
    }

    /** The ℓ1 norm that column k had. */
    public double norm(int k) {
        return norms[k];
    }

    public double[] unit(int k) {
        return units[k];
    }

    /** A copy of column k that outlives the block. */
    public Column column(int k) {
        return new Column(indices[k], norms[k], units[k].clone());
    }

    /** Such copies of all. */
    List<Column> columns() {
        return IntStream.range(0, size).mapToObj(this::column).toList();
    }

    /** Its columns packed, good for as long as the block is. */
    public Panel panel() {
        List<Column> columns = new ArrayList<>(size);
        for (int k = 0; k < size; k++) {
            columns.add(new Column(indices[k], norms[k], units[k]).packed(rows));
        }
        return new Panel(rows, columns);
    }

    /** Row k of the result starts with column k times the matrix, and ends in zeros. The next call overwrites it. */
    public double[][] times(double[][] matrix) {
        int width = matrix[0].length;
        if (product.length == 0 || product[0].length < width) {
            product = Dense.zeros(units.length, width);
            zeros = Dense.sharedZeros(units.length, width);
        }
        for (int k = 0; k < product.length && width < productWidth; k++) {
            Arrays.fill(product[k], width, productWidth, 0);
        }
        productWidth = width;
        Kernels.best().multiplyAdd(units, matrix, zeros, product, size, 0, width);
        return product;
    }

    /** Each column plus its coefficients times some padded rows. The next call overwrites the result. */
    public double[][] plus(double[][] coefficients, double[][] vectors) {
        if (sums.length == 0) {
            sums = Dense.zeros(units.length, rows);
        }
        Kernels.best().multiplyAdd(coefficients, vectors, units, sums, size, 0, vectors[0].length);
        return sums;
    }
}
