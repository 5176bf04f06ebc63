package org.sepnmf.core.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sepnmf.core.sweep.Packed;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.core.tuning.Tuning;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;
import org.sepnmf.linalg.Subspace;

/** Fits a noise model to a sample. The directions, the spikes and the scales depend on each other, so they take turns. */
final class NoiseFit {
    /** Directions looked at past the rank at the least, which leave room to see faults. */
    private static final int SPARE = 6;

    /** Each round uncovers smaller spikes than the last. Most data settles in three. */
    private static final int MOST_ROUNDS = 16;

    /** Scales that change by less than this factor in a round have settled. */
    private static final double SETTLED = 1.1;

    /**
     * What is asked for.
     *
     * @param rank the number of components
     * @param directions the least number of directions to find
     * @param leastPositive the positive share below which a column is set aside
     * @param seed of the first directions
     */
    record Request(int rank, int directions, double leastPositive, long seed) {}

    /** What may make a direction. */
    enum Trust {
        /** Only what many columns and rows share. */
        SHARED,
        /** One column by itself too. */
        LONE_COLUMNS,
        /** One row too, so that none is scaled and no spike is sought. */
        EVERYTHING
    }

    private final Sample sample;
    private final double[] emphasis;
    private final Trust trust;
    private final Request request;
    private final int rows;
    private final int liveRows;
    private final int directions;
    private final boolean[] lone;

    /** One over the level at which each column counts for the directions. */
    private final double[] precisions;

    private boolean metLone;
    private double[] rowFactors;
    private Panel cleaned;
    private double[][] basis = new double[0][];

    /**
     * Prepares a fit.
     *
     * @param emphasis how many times its due each column counts for the directions
     * @param trust what may make a direction
     */
    NoiseFit(Sample sample, double[] emphasis, Trust trust, Request request) {
        this.sample = sample;
        this.emphasis = emphasis;
        this.trust = trust;
        this.request = request;
        cleaned = sample.panel();
        rows = cleaned.rows();
        liveRows = liveRows(cleaned);
        int wanted = Math.max(request.rank + SPARE, (int) Math.ceil(Tuning.DIRECTIONS.value() * request.rank));
        directions = Math.min(rows, Math.max(wanted, request.directions));
        lone = new boolean[sample.size()];
        precisions = firstPrecisions(cleaned);
        rowFactors = new double[Dense.padded(rows)];
        Arrays.fill(rowFactors, 0, rows, 1);
    }

    private static int liveRows(Panel panel) {
        boolean[] live = new boolean[panel.rows()];
        for (Packed column : panel.columns()) {
            for (int e = 0; e < column.size(live.length); e++) {
                live[column.row(e)] |= column.values()[e] != 0;
            }
        }
        return (int) IntStream.range(0, live.length).filter(i -> live[i]).count();
    }

    /** Those of Poisson noise, which lies between the other kinds. The largest tenth of the columns gain no more. */
    private static double[] firstPrecisions(Panel panel) {
        double[] norms = panel.columns().stream().mapToDouble(Packed::norm).toArray();
        double top = Order.quantile(norms, 0.9);
        return Arrays.stream(norms)
                .map(norm -> Math.sqrt(Math.min(1, norm / top)))
                .toArray();
    }

    NoiseModel run() {

        double lastLevel = Double.NaN;
        long lastSpiked = 0;
        boolean probing = true;
        for (int round = 1; ; round++) {
            double[] weights = weights();
            Subspace subspace = Subspace.leading(
                    q -> cleaned.covariance(weights, q),
                    basis,
                    rows,
                    directions + 1,
                    round == 1 ? sample.iterations(2) : 1,
                    request.seed);
            Spectrum spectrum = new Spectrum(subspace.energies(), energy(weights), liveRows, sample.effectiveSize());
            Frame frame = frame(subspace.basis());
            Projected columns = frame.project(sample.panel());

            NoiseModel model = new NoiseModel(
                    frame,
                    new Levels(Levels.measures(columns, frame.rank())),
                    spectrum,
                    metLone,
                    request.leastPositive);
            if (round >= MOST_ROUNDS) {
                return model;
            }
            double level = IntStream.range(0, columns.size())
                    .mapToDouble(j -> Math.log(model.own(columns, j)))
                    .average()
                    .orElseThrow();
            boolean loneChanged = reweigh(model, columns, weights);
            long spiked =
                    Arrays.stream(columns.spikes()).filter(spike -> spike > 0).count();
            boolean steady = !loneChanged
                    && Math.abs(level - lastLevel) < Math.log(SETTLED)
                    && Math.abs(spiked - lastSpiked) < (SETTLED - 1) * columns.size();
            // A probe may scale a row down so far that its spikes hide in the noise, so the last rounds do without.
            probing &= !steady && 2 * round <= MOST_ROUNDS;
            if (!rescale(model, columns, probing) && steady) {
                return model;
            }
            lastLevel = level;
            lastSpiked = spiked;
        }
    }

    private double[] weights() {
        double[] weights = new double[sample.size()];
        for (int j = 0; j < weights.length; j++) {
            double[] values = cleaned.get(j).values();
            double count = lone[j] ? 0 : sample.counts()[j] * emphasis[j];
            weights[j] = count * precisions[j] * precisions[j] / Dense.dot(values, values);
        }
        return weights;
    }

    private double energy(double[] weights) {
        return IntStream.range(0, weights.length)
                .mapToDouble(j -> weights[j]
                        * Dense.dot(cleaned.get(j).values(), cleaned.get(j).values()))
                .sum();
    }

    private Frame frame(double[][] found) {
        double[][] oriented = Dense.scaled(Dense.sum(found[0]) < 0 ? -1 : 1, found);
        boolean robust = trust != Trust.EVERYTHING && liveRows >= Tuning.DIRECTIONS.value() * request.rank;
        return new Frame(
                rowFactors, oriented, Dense.transposed(oriented, rows), Math.min(request.rank, found.length), robust);
    }

    /** The directions that columns share: those above the noise, so long as half of the rest remain to measure it in. */
    private int shared(NoiseModel model) {
        int most = Math.min(
                Math.min(directions, model.frame().basis().length),
                (Math.min(liveRows, sample.size()) + model.rank()) / 2);
        return Math.max(model.rank(), Math.min(most, model.spectrum().aboveNoise()));
    }

    /**
     * Sets what each column counts for, and returns whether the lone ones changed. A column is judged against all shared
     * directions, or a rare material that once fell behind the first r would be discounted, and never return.
     */
    private boolean reweigh(NoiseModel model, Projected columns, double[] weights) {
        int shared = shared(model);
        // Among few columns each makes much of some direction.
        int telling = Math.min(
                Math.min(shared, model.spectrum().aboveNoise()), (int) (lone.length / Tuning.DIRECTIONS.value()));
        boolean changed = false;
        for (int j = 0; j < lone.length; j++) {
            double usual = model.levels().usual(columns, j);
            double own = columns.beyond(j, shared);
            boolean apart = lone[j]
                    ? own > model.levels().wild() * usual
                    : weights[j] * leverage(model.spectrum(), columns.coordinates()[j], telling)
                            > 1 - Tuning.LONE_SHARE.value();
            changed |= lone[j] != (apart && trust == Trust.SHARED);
            lone[j] = apart && trust == Trust.SHARED;
            metLone |= lone[j];
            precisions[j] = signalShare(usual) / Math.max(usual, own);
        }
        return changed;
    }

    private double leverage(Spectrum spectrum, double[] coordinates, int telling) {
        // Noise adds to every energy, which would hide a faint column's hold on its direction.
        double noise = spectrum.energy(Math.min(directions, spectrum.energies().length - 1)) / 2;
        double leverage = 0;
        for (int k = 0; k < telling; k++) {
            leverage += coordinates[k] * coordinates[k] / (spectrum.energy(k) - noise);
        }
        return leverage;
    }

    /** Columns that are nearly all noise, as rare words are, say little of the signal however many there are. */
    private static double signalShare(double usual) {
        return Math.sqrt(Math.max(1e-4, 1 - usual * usual));
    }

    /**
     * What brings each column to noise of length 1, but none up past the median. A word that only one document has would
     * otherwise grow as fast as that document is scaled down.
     */
    private static double[] evening(NoiseModel model, Projected columns) {
        double[] logLevels = new double[columns.size()];
        Arrays.setAll(logLevels, j -> columns.logSize(j) + Math.log(model.level(columns, j)));
        double median = Order.quantile(logLevels, 0.5);
        double[] factors = new double[logLevels.length];
        Arrays.setAll(
                factors,
                j -> signalShare(model.levels().usual(columns, j))
                        * Math.exp(columns.logSize(j) - Math.max(median, logLevels[j]))
                        / columns.lengths()[j]);
        return factors;
    }

    /** Sets the row scales, and returns whether they changed much. */
    private boolean rescale(NoiseModel model, Projected columns, boolean probing) {
        double[] next = rowFactors;
        if (model.frame().robust()) {
            next = new RowNoise(
                            model.frame(), model.spectrum(), columns, sample.counts(), probing, evening(model, columns))
                    .rowFactors(shared(model));
        }
        double[] change = new double[next.length];
        int changed = 0;
        for (int i = 0; i < rows; i++) {
            change[i] = next[i] / rowFactors[i];
            changed += Math.abs(Math.log(change[i])) > Math.log(SETTLED) ? 1 : 0;
        }
        cleaned = columns.cleaned().timesRows(change);
        basis = Dense.zeros(model.frame().basis().length, rows);
        for (int k = 0; k < basis.length; k++) {
            Dense.addProducts(model.frame().basis()[k], change, basis[k]);
        }
        rowFactors = next;
        // Of thousands of documents, a few never settle. To stop at one in a hundred cost topics their accuracy.
        return changed > rows / 1000;
    }
}
