package org.sepnmf.core.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sepnmf.linalg.Checkpoint;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Kernels;

/**
 * Some packed columns, as a matrix to multiply with. The work follows their non-zero entries.
 *
 * @param columns in any order
 */
public record Panel(int rows, List<Column> columns) {
    private static final Kernels KERNELS = Kernels.best();

    /** Packs columns of this length. */
    public static Panel of(int rows, List<Column> columns) {
        return new Panel(
                rows, columns.stream().map(column -> column.packed(rows)).toList());
    }

    public Panel where(Predicate<Column> wanted) {
        return new Panel(rows, columns.stream().filter(wanted).toList());
    }

    /** Copies of the columns with all their rows. */
    public List<Column> unpacked() {
        return columns.stream()
                .map(column -> new Column(column.index(), column.norm(), column.times(1)))
                .toList();
    }

    /** The columns, so that they outlive the block that they came from. */
    List<Column> detached() {
        return columns.stream()
                .map(column -> column.isSparse()
                        ? column
                        : column.withValues(column.values().clone()))
                .toList();
    }

    public int size() {
        return columns.size();
    }

    public Column get(int j) {
        return columns.get(j);
    }

    /** The places of the columns that have all their rows. */
    public int[] densePlaces() {
        return IntStream.range(0, size()).filter(j -> !get(j).isSparse()).toArray();
    }

    /** A copy with each row times its factor. The factors are padded. */
    public Panel timesRows(double[] factors) {
        List<Column> scaled = new ArrayList<>(size());
        for (Column column : columns) {
            double[] values = new double[column.values().length];
            if (column.isSparse()) {
                for (int e = 0; e < column.places().length; e++) {
                    values[e] = column.values()[e] * factors[column.places()[e]];
                }
            } else {
                Dense.addProducts(column.values(), factors, values);
            }
            scaled.add(column.withValues(values));
        }
        return new Panel(rows, scaled);
    }

    /** For each column, its values times a matrix with one padded row for each of ours. */
    public double[][] times(double[][] matrix) {
        double[][] products = new double[size()][];
        int[] dense = densePlaces();
        double[][] ofDense = Dense.multiply(valuesAt(dense), matrix);
        for (int k = 0; k < dense.length; k++) {
            products[dense[k]] = ofDense[k];
        }
        for (int j = 0; j < products.length; j++) {
            Column column = get(j);
            if (column.isSparse()) {
                products[j] = new double[matrix[0].length];
                KERNELS.addRows(column.places(), column.values(), matrix, products[j]);
            }
        }
        return products;
    }

    /** Sums of the columns' values: sum k takes column j times {@code coefficients[j][k]}. */
    public double[][] combine(double[][] coefficients, int count) {
        int[] dense = densePlaces();
        double[][] sums =
                dense.length < size() ? Dense.transposed(sparseSums(coefficients), count) : Dense.zeros(count, rows);
        if (dense.length > 0) {
            double[][] ofDense = Dense.transposed(Dense.rowsAt(coefficients, dense), count);
            double[][] values = valuesAt(dense);
            Checkpoint.pass();
            KERNELS.multiplyAdd(ofDense, values, sums, sums, count, 0, values[0].length);
        }
        return sums;
    }

    /** For each row, the sum over the sparse columns j of their value there times {@code coefficients[j]}. */
    public double[][] sparseSums(double[][] coefficients) {
        double[][] byRow = Dense.zeros(rows, coefficients[0].length);
        for (int j = 0; j < size(); j++) {
            KERNELS.addToRows(get(j).places(), get(j).values(), coefficients[j], byRow);
        }
        return byRow;
    }

    /** Maps each direction q to Σ weight_j v_j v_jᵀq, over the columns' values v. */
    public double[][] covariance(double[] weights, double[][] directions) {
        double[][] coordinates = times(Dense.transposed(directions, rows));
        for (int j = 0; j < coordinates.length; j++) {
            Dense.scale(weights[j], coordinates[j]);
        }
        return combine(coordinates, directions.length);
    }

    /** For each row, Σ weight_j v_ij², over the columns' values v. */
    public double[] rowSquares(double[] weights) {
        double[] squares = new double[rows];
        for (int j = 0; j < size(); j++) {
            Column column = get(j);
            double[] values = column.values();
            for (int e = 0; e < column.size(rows); e++) {
                squares[column.row(e)] += weights[j] * values[e] * values[e];
            }
        }
        return squares;
    }

    /** The rows that have the same true value, other than zero, in every column. */
    public List<Integer> constantRows() {
        double[] first = get(0).raw(rows);
        return IntStream.range(0, rows)
                .filter(i -> columns.stream()
                        .allMatch(column ->
                                Math.abs(column.norm() * column.at(i) - first[i]) < 1e-12 * Math.abs(first[i])))
                .boxed()
                .toList();
    }

    public double[][] valuesAt(int[] places) {
        return IntStream.of(places).mapToObj(j -> get(j).values()).toArray(double[][]::new);
    }
}
