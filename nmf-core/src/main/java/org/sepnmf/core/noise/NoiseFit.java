package org.sepnmf.core.noise;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sepnmf.api.RankProfile.Confidence;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;
import org.sepnmf.linalg.Subspace;
import org.sepnmf.linalg.Sums;

/**
 * Fits a noise model to a sample by iteratively reweighted principal components. The axes, the spikes, the columns' weights
 * and the rows' scales depend on each other, so they take turns until they settle.
 */
final class NoiseFit {
    /** What may make a principal axis. */
    enum Trust {
        /** Only what many columns and rows share. */
        SHARED,
        /** An isolated column too, if the columns are few: a pure one may then well be unlike any other. */
        FEW_COLUMNS,
        /** An isolated column too. */
        COLUMNS,
        /** An isolated row too, so that no row is scaled down and no spike is sought. */
        ROWS
    }

    /**
     * What is asked for.
     *
     * @param rank the dimensions of the signal; empty to read them from the eigenvalues in each round
     * @param axes how many principal axes to find
     * @param leastPositive the positive share below which a column is set aside
     */
    record Request(OptionalInt rank, int axes, double leastPositive, Run run) {}

    private final Sample sample;
    private final Request request;
    private final Tuning tuning;
    private final Trust trust;
    private final int rows;
    private final int liveRows;
    private final boolean[] isolated;
    private final List<Integer> constantRows;

    /** One over the noise level at which each column counts for the axes. */
    private final double[] precisions;

    private double[] rowFactors;
    private Panel cleaned;
    private double[][] basis = new double[0][];
    private int axes;
    private boolean metIsolated;

    /** Whether every round so far found the columns in a subspace as they are. Nothing is discounted then. */
    private boolean exact;

    NoiseFit(Sample columns, Request request, Trust trust) {
        sample = columns.distinct();
        this.request = request;
        this.trust = trust;
        tuning = request.run.tuning();
        // Outliers beside exact data would pass for a higher rank.
        exact = request.rank.isPresent() || trust != Trust.SHARED;
        cleaned = sample.panel();
        rows = cleaned.rows();
        liveRows = (int) Arrays.stream(cleaned.rowSquares(sample.counts()))
                .filter(square -> square > 0)
                .count();
        axes = Math.min(rows, request.axes);
        isolated = new boolean[sample.size()];
        constantRows = sample.size() < tuning.redundancy * request.rank.orElse(tuning.usualRank)
                ? List.of()
                : cleaned.constantRows();
        rowFactors = new double[Dense.padded(rows)];
        Arrays.fill(rowFactors, 0, rows, 1);
        // Poisson noise lies between the other kinds. The largest tenth of the columns gain no more.
        double[] norms = cleaned.columns().stream().mapToDouble(Column::norm).toArray();
        double top = Order.quantile(norms, 0.9);
        precisions = Arrays.stream(norms)
                .map(norm -> Math.sqrt(Math.min(1, norm / top)))
                .toArray();
    }

    NoiseModel fit() {
        double lastLevel = Double.NaN;
        long lastSpiked = 0;
        int lastRank = 0;
        boolean probing = true;
        for (int round = 1; ; round++) {
            double[] weights = weights();
            Eigenvalues eigenvalues = decompose(weights);
            while (round == 1 && request.rank.isEmpty() && mayEndFurtherOn(eigenvalues)) {
                axes = Math.min(rows, 2 * axes);
                eigenvalues = decompose(weights);
            }
            Frame frame = frame(eigenvalues, weights);
            Projected columns = frame.project(sample.panel());
            NoiseModel model = new NoiseModel(
                    frame,
                    new Levels(Levels.measures(columns, frame.rank()), tuning),
                    eigenvalues,
                    metIsolated,
                    exact,
                    request.leastPositive,
                    eigenvalues.whiteShare(frame.rank()) + eigenvalues.varyingShare(frame.rank()));
            double level = IntStream.range(0, columns.size())
                    .mapToDouble(j -> Math.log(model.own(columns, j)))
                    .average()
                    .orElseThrow();
            long spiked =
                    Arrays.stream(columns.spikes()).filter(spike -> spike > 0).count();
            boolean steady = !reweighColumns(model, columns, weights)
                    && frame.rank() == lastRank
                    && Math.abs(level - lastLevel) < Math.log1p(tuning.settled)
                    && Math.abs(spiked - lastSpiked) < tuning.settled * columns.size();
            // A probe may scale a row down so far that its spikes hide in the noise, so the last rounds do without.
            probing &= !steady && round <= tuning.probingRounds;

            if (round >= tuning.noiseRounds || (!rescaleRows(model, columns, probing) && steady)) {
                return model;
            }
            lastLevel = level;
            lastSpiked = spiked;
            lastRank = frame.rank();
        }
    }

    /** What each column's values count for in the covariance. */
    private double[] weights() {
        double[] weights = new double[sample.size()];
        for (int j = 0; j < weights.length; j++) {
            double[] values = cleaned.get(j).values();
            double count = isolated[j] ? 0 : sample.counts()[j];
            weights[j] = count * precisions[j] * precisions[j] / Dense.dot(values, values);
        }
        return weights;
    }

    /** Updates the axes by subspace iteration. */
    private Eigenvalues decompose(double[] weights) {
        long seed = request.run.options().seed();
        int iterations = basis.length == 0 ? sample.iterations(2) : 1;
        Subspace subspace =
                Subspace.leading(q -> cleaned.covariance(weights, q), basis, rows, axes + 1, iterations, seed);
        basis = Dense.scaled(Dense.sum(subspace.basis()[0]) < 0 ? -1 : 1, subspace.basis());
        int dead = (int) constantRows.stream()
                .filter(i -> rowFactors[i] == tuning.noiseFloor)
                .count();
        double total = Dense.sum(cleaned.rowSquares(weights));
        return new Eigenvalues(
                subspace.eigenvalues(), total, Math.max(1, liveRows - dead), sample.effectiveSize(), tuning);
    }

    /** Whether no rank stands out among these axes, all are signal, and a few times as many could hold the rest. */
    private boolean mayEndFurtherOn(Eigenvalues eigenvalues) {
        return axes + 1 < eigenvalues.dimensions()
                && eigenvalues.aboveNoise() + tuning.levelRun > axes
                && eigenvalues.from(axes) < tuning.axesPerComponent * axes * eigenvalues.at(axes - tuning.levelRun)
                && Scree.of(eigenvalues, new double[0][]).confidence(tuning) == Confidence.LOW;
    }

    private Frame frame(Eigenvalues eigenvalues, double[] weights) {
        int rank = Math.min(basis.length, request.rank.orElseGet(() -> workingRank(eigenvalues, weights)));
        exact &= eigenvalues.isQuietFrom(rank);
        boolean robust = !exact && trust != Trust.ROWS && eigenvalues.dimensions() >= tuning.redundancy * rank;
        return new Frame(rowFactors, basis, Dense.transposed(basis, rows), rank, robust, tuning);
    }

    /** Where the eigenvalues fade it errs high, since at too low a rank a narrow component would pass for spikes. */
    private int workingRank(Eigenvalues eigenvalues, double[] weights) {
        boolean asItIs = exact && eigenvalues.isQuietFrom(axes);
        Scree scree = Scree.of(eigenvalues, asItIs ? new double[0][] : Dense.transposed(basis, rows));
        if (!scree.isSharp()) {
            int roomy = (int) (eigenvalues.dimensions() / tuning.redundancy);
            return Math.max(scree.rank(), Math.min(tuning.usualRank, roomy));
        }
        int rank = scree.rank();
        return asItIs || hasFewColumns(rank) || rank == 1 || !isSpikes(basis[rank - 1], weights) ? rank : rank - 1;
    }

    /** Whether an axis rests on a handful of entries, in a few rows of a few columns. */
    private boolean isSpikes(double[] axis, double[] weights) {
        double[] coordinates = new double[weights.length];
        Arrays.setAll(coordinates, j -> Math.sqrt(weights[j]) * cleaned.get(j).dot(axis));
        return Sums.participation(axis) * Sums.participation(coordinates) < tuning.spikeEntries;
    }

    private boolean hasFewColumns(int rank) {
        return Dense.sum(sample.counts()) <= tuning.manyColumns * rank;
    }

    /** The axes that columns share: those above the noise, so long as half of the rest remain to measure it in. */
    private int sharedAxes(NoiseModel model) {
        int most = Math.min(Math.min(axes, basis.length), (Math.min(liveRows, sample.size()) + model.rank()) / 2);
        return Math.max(model.rank(), Math.min(most, model.eigenvalues().aboveNoise()));
    }

    /**
     * Sets each column's precision, and returns whether the isolated ones changed. A column is judged against all shared
     * axes, or a rare material that once fell behind the first r would be discounted, and never return.
     */
    private boolean reweighColumns(NoiseModel model, Projected columns, double[] weights) {
        if (sample.size() < tuning.redundancy * model.rank()) {
            return false;
        }
        int shared = sharedAxes(model);
        // Among few columns each has a high leverage, so fewer axes are looked at.
        int telling = Math.min(
                Math.min(shared, model.eigenvalues().aboveNoise()), (int) (isolated.length / tuning.redundancy));
        boolean trusted = exact || (trust == Trust.FEW_COLUMNS ? hasFewColumns(model.rank()) : trust != Trust.SHARED);
        boolean changed = false;
        for (int j = 0; j < isolated.length; j++) {
            double usual = model.levels().usual(columns, j);
            double own = columns.beyond(j, shared);
            boolean apart = isolated[j]
                    ? own > model.levels().outlying() * usual
                    : weights[j] * leverage(model.eigenvalues(), columns.coordinates()[j], telling)
                            > 1 - tuning.isolation;
            apart &= !trusted;
            metIsolated |= apart;
            changed |= isolated[j] != apart;
            isolated[j] = apart;
            // Columns that are nearly all noise, as rare words are, say little of the signal however many there are.
            precisions[j] = Levels.signalShare(usual) / Math.max(usual, own);
        }
        return changed;
    }

    private double leverage(Eigenvalues eigenvalues, double[] coordinates, int telling) {
        // Noise adds to every eigenvalue, which would hide a faint column's hold on its axis.
        double noise = eigenvalues.at(Math.min(axes, eigenvalues.values().length - 1)) / 2;
        double leverage = 0;
        for (int k = 0; k < telling; k++) {
            leverage += coordinates[k] * coordinates[k] / (eigenvalues.at(k) - noise);
        }
        return leverage;
    }

    /** Sets the row scales, and returns whether they changed much. */
    private boolean rescaleRows(NoiseModel model, Projected columns, boolean probing) {
        double[] next = new RowNoise(model, columns, sample.counts(), probing).rowFactors(sharedAxes(model));
        // In noisy data, a row that never changes is a dead channel or padding, which would shift every column.
        constantRows.stream().filter(i -> !exact && trust != Trust.ROWS).forEach(i -> next[i] = tuning.noiseFloor);
        double[] change = new double[next.length];
        int changed = 0;
        for (int i = 0; i < rows; i++) {
            change[i] = next[i] / rowFactors[i];
            changed += Math.abs(Math.log(change[i])) > Math.log1p(tuning.settled) ? 1 : 0;
        }
        cleaned = columns.cleaned().timesRows(change);
        basis = Dense.weighted(model.frame().basis(), change);
        rowFactors = next;

        return changed > rows * tuning.unsettledRows;
    }
}
