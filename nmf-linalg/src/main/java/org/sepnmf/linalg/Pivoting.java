package org.sepnmf.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Successive projection on vectors that are at hand: take the one furthest from the span of those taken. */
public final class Pivoting {
    /** A squared distance this small, beside the squared length, is rounding error. */
    public static final double NEGLIGIBLE = 1e-13;

    private final double[][] vectors;
    private final double[][] transposed;
    private final double[] squares;
    private final double[] floors;
    private final List<double[]> basis = new ArrayList<>();

    /** Starts on padded vectors of this length. */
    public Pivoting(double[][] vectors, int length) {
        this.vectors = vectors;
        transposed = Dense.transposed(vectors, length);
        squares = new double[vectors.length];
        floors = new double[vectors.length];
        for (int j = 0; j < squares.length; j++) {
            squares[j] = Dense.dot(vectors[j], vectors[j]);
            floors[j] = NEGLIGIBLE * squares[j];
        }
    }

    /** The ℓ2 distance of a vector from the span so far. */
    public double distance(int j) {
        return squares[j] > floors[j] ? Math.sqrt(squares[j]) : 0;
    }

    /**
     * Takes vectors while they stand out from their noise, and in any case the least number, unless the rank runs out. A
     * vector's noise counts against its distance, so that dark, noisy columns do not come first.
     *
     * @param names what to return for each vector
     */
    public <T> List<T> takeDistinct(List<T> names, double[] noise, int least, int most) {
        List<T> taken = new ArrayList<>();
        while (taken.size() < most) {
            double[] excess = new double[squares.length];
            Arrays.setAll(excess, j -> distance(j) > 0 ? distance(j) - noise[j] : Double.NEGATIVE_INFINITY);
            int next = Order.largest(excess);
            if (distance(next) == 0 || (taken.size() >= Math.max(1, least) && excess[next] < noise[next])) {
                break;
            }
            take(next);
            taken.add(names.get(next));
        }
        return taken;
    }

    /** Adds a vector to the span. */
    private void take(int pivot) {
        Checkpoint.pass();
        double[] direction = Dense.direction(Subspace.remainder(vectors[pivot], basis));
        basis.add(direction);
        double[] shares = Dense.multiply(new double[][] {direction}, transposed)[0];
        for (int j = 0; j < squares.length; j++) {
            squares[j] -= shares[j] * shares[j];
        }
        squares[pivot] = 0;
    }
}
