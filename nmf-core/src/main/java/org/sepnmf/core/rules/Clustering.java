package org.sepnmf.core.rules;

import java.util.ArrayList;
import java.util.List;
import org.sepnmf.core.select.Candidates;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * Gillis and Luce's post-processing. It looks for r disjoint ℓ1 balls that each hold more than r/(r + 1) of weight,
 * doubling their radius until it has them, and falls back on a softer rule if it never does.
 */
final class Clustering {
    private final List<Column> columns;
    private final double[][] distances;
    private final double[] weights;
    private final int rank;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest;

    /** Takes whether the weights are scaled to sum to the rank. */
    Clustering(Candidates candidates, int wanted, boolean rescales) {
        columns = candidates.columns();
        rank = Math.min(candidates.size(), wanted);
        weights = candidates.weights().clone();
        Dense.scale(rescales ? rank / Dense.sum(weights) : 1, weights);
        double[][] units = Column.units(columns);
        distances = new double[units.length][units.length];

        for (int i = 0; i < units.length; i++) {
            for (int j = 0; j < i; j++) {
                distances[i][j] = Dense.distance(units[i], units[j], 1);
                distances[j][i] = distances[i][j];
                least = Math.min(least, distances[i][j]);
                greatest = Math.max(greatest, distances[i][j]);
            }
        }
    }

    /** The centres of the clusters, given ε for unit columns. */
    List<Column> centres(double noise) {
        List<Integer> best = heavyBalls(0);
        double bestRadius = Math.max(2 * noise, least);
        for (double radius = bestRadius; best.size() < rank && radius < greatest; radius *= 2) {
            List<Integer> found = heavyBalls(radius);
            if (found.size() > best.size()) {
                best = found;
                bestRadius = radius;
            }
        }
        return (best.size() >= rank ? best.subList(0, rank) : softBalls(bestRadius))
                .stream().map(columns::get).toList();
    }

    private List<Integer> heavyBalls(double radius) {
        double[] left = weights.clone();
        List<Integer> centres = new ArrayList<>();
        while (true) {
            double[] held = held(left, radius);
            int centre = Order.largest(held);
            if (held[centre] <= rank / (rank + 1.0)) {
                return centres;
            }
            centres.add(centre);
            for (int j = 0; j < left.length; j++) {
                left[j] = distances[centre][j] <= radius ? 0 : left[j];
            }
        }
    }

    /** A weight that one ball has taken still counts a little for another, the more so the further away that is. */
    private List<Integer> softBalls(double radius) {
        double[] held = held(weights, radius);
        List<Integer> centres = new ArrayList<>();
        while (centres.size() < rank) {
            int centre = Order.largest(held);
            centres.add(centre);
            for (int i = 0; i < held.length; i++) {
                for (int j = 0; j < held.length; j++) {
                    if (distances[centre][j] <= radius && distances[i][j] <= radius) {
                        held[i] -= Math.pow(1 - distances[i][j] / greatest, 0.1) * weights[j];
                    }
                }
            }
            held[centre] = Double.NEGATIVE_INFINITY;
        }
        return centres;
    }

    /** The weight in the ball around each column. Ties go to the first, which is the heaviest column. */
    private double[] held(double[] available, double radius) {
        double[] held = new double[available.length];
        for (int i = 0; i < held.length; i++) {
            for (int j = 0; j < held.length; j++) {
                held[i] += distances[i][j] <= radius ? available[j] : 0;
            }
        }
        return held;
    }
}
