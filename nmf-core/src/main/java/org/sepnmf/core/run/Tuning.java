package org.sepnmf.core.run;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Every constant that was set by experiment and bears on the components or on their number. A run has one such value. The
 * system property {@code nmf.tuning.NAME} multiplies a constant for a benchmark, and the provenance then records it.
 */
public final class Tuning implements Serializable {
    private static final long serialVersionUID = 1L;

    private final TreeMap<String, Double> values = new TreeMap<>();
    private final TreeMap<String, Double> changed = new TreeMap<>();

    // ---- Samples ----
    // The non-zero entries that the noise model is fitted to. More sharpen weak principal axes, at a cost in time.
    public final int sampledEntries = count("sampled-entries", 1 << 19);
    // The whole columns that the survey keeps, for greedy starts and for the rank's curve.
    public final int surveyedColumns = count("surveyed-columns", 2048);
    // The rows of a tall matrix that are drawn at random to stand for it.
    public final int sampledRows = count("sampled-rows", 8192);
    // The rows of the highest leverage that join those, since a component may show in only a few.
    public final int rareRows = count("rare-rows", 256);
    // The worst-fitting columns of the whole matrix that join the sample, since a material may fill only a few.
    public final int rareColumns = count("rare-columns", 200);
    // A column is rare from this share of the deviations that make it outlying: to look at one in vain costs nothing.
    public final double rareShare = of("rare-share", 0.75);
    // How many columns each of those counts for, where the rank has axes to spare: about the pixels of a small spot.
    public final double rareWeight = of("rare-weight", 9);

    // ---- The noise model ----
    // Noise below this share of the signal, 80 dB, counts as this much. Exact data then has even weights.
    public final double noiseFloor = of("noise-floor", 1e-4);
    // A quiet row is scaled up until its values are at most this share of the rows' root mean square.
    public final double liftedSize = of("lifted-size", 0.1);
    // A row is noisy, and is named, from this many times the median row's noise.
    public final double noisyRow = of("noisy-row", 3);
    // The noise fit has settled once no scale changes by more than this share in a round.
    public final double settled = of("settled", 0.1);
    // The share of the rows that need not settle. Of thousands of documents, a few never do.
    public final double unsettledRows = of("unsettled-rows", 1e-3);
    // The most rounds of the noise fit. Each uncovers smaller spikes than the last, and most data needs three.
    public final int noiseRounds = count("noise-rounds", 16);
    // The first rounds, in which rows are probed for spikes that have become an axis.
    public final int probingRounds = count("probing-rounds", 8);
    // The factor by which a fit that trusts isolated columns or rows must widen the gap after the rank.
    public final double trustedGap = of("trusted-gap", 1.3);
    // Principal axes that are kept for each component, so that a material's variants stay apart.
    public final double axesPerComponent = of("axes-per-component", 3);
    // Rows or columns that each dimension of the signal needs, before a fault can be told from the signal.
    public final double redundancy = of("redundancy", 3);
    // A spike is this many times its column's median residual: over five deviations of Gaussian noise.
    public final double spike = of("spike", 8);
    // A projection smears a spike over all rows, so a column is fitted up to this often without those found so far.
    public final int spikeRefits = count("spike-refits", 4);
    // An axis that rests on fewer entries than this is spikes, among many columns.
    public final double spikeEntries = of("spike-entries", 9);
    // A column's spikes are exceptional from this many times the upper quartile of all columns' spikes.
    public final double exceptionalSpike = of("exceptional-spike", 3);
    // A column or a row is isolated if its leverage is within this of 1: it makes a principal axis by itself.
    public final double isolation = of("isolation", 0.07);
    // An eigenvalue is signal if it exceeds the Marchenko–Pastur edge by this share, since the edge varies by chance.
    public final double aboveNoise = of("above-noise", 0.3);
    // Standard deviations that chance does not reach in thousands of columns.
    public final double significance = of("significance", 4);
    // The ratio of two successive singular values that is a clear gap.
    public final double clearGap = of("clear-gap", 3);
    // Columns whose median residual makes one knot of the curve of levels, to a fifth of their spread.
    public final int columnsPerKnot = count("columns-per-knot", 40);
    // The most knots of that curve.
    public final int knots = count("knots", 30);
    // Columns for each component from which pure ones have near-copies, so that an isolated column is a fault.
    public final double manyColumns = of("many-columns", 40);
    // A column whose positive entries hold less than this share of it is set aside as a fill value. Noise has half.
    public final double leastPositiveShare = of("least-positive-share", 0.25);
    // Columns are copies of one fill value if their mean cosine is within this of 1.
    public final double fillSpread = of("fill-spread", 1e-3);
    // Below this positive share, a column's standard error rises towards its whole length.
    public final double clearPositiveShare = of("clear-positive-share", 1.0 / 3);

    // ---- The rank ----
    // The rank at which noise is judged where the eigenvalues fade: above that of most data.
    public final int usualRank = count("usual-rank", 8);
    // The highest rank that is suggested where no edge of the noise shows.
    public final int highestFadingRank = count("highest-fading-rank", 30);
    // Singular values fall fastest at first, so up to the usual rank, drop k counts by log(k less this).
    public final double earlyDrops = of("early-drops", 0.5);
    // How many singular values after a drop must be level, for it to be the edge of the noise.
    public final int levelRun = count("level-run", 5);
    // They are level if their whole fall, to this power, is less than the drop.
    public final double levelness = of("levelness", 3);
    // A rank that leaves a relative error above this has no high confidence.
    public final double largeMisfit = of("large-misfit", 0.2);

    // ---- The LP ----
    // The LP's room beyond the noise, as a share. Near-duplicates fit each other only with some to spare.
    public final double room = of("room", 0.3);
    // The share of a greedy cone's misfit that is taken for noise, since noise within the subspace leaves no residual.
    public final double unseenNoise = of("unseen-noise", 0.5);
    // The share of the columns, the worst, that do not count in that misfit.
    public final double outlyingShare = of("outlying-share", 0.01);
    // The least estimated noise level of data that is not quite separable, as a share. Less only slows the LP.
    public final double leastLevel = of("least-level", 2e-3);
    // A column is reliable up to this radius. One that noisy costs double, and the r best are never given more.
    public final double reliableRadius = of("reliable-radius", 1.0 / 3);

    // ---- Selection ----
    // The columns of the coreset that are drawn at random.
    public final int coresetSize = count("coreset-size", 8192);
    // The nearest columns to each candidate that join it, so that a rare material is there in full.
    public final int neighbours = count("neighbours", 32);
    // The heaviest proposed columns that are compared, unless the rank needs more.
    public final int candidates = count("candidates", 64);
    // The bandwidth of the mean shift, in standard errors. Wider pulls a corner inwards.
    public final double bandwidth = of("bandwidth", 1.2);
    // The steps of the mean shift.
    public final int shifts = count("shifts", 2);
    // Cluster means for each component: enough to outline the data, and few enough to have little noise.
    public final int clusters = count("clusters", 10);
    // The rounds of k-means.
    public final int clusterRounds = count("cluster-rounds", 8);
    // What the weighted columns count for beside the clusters, so that a corner with few columns near it is kept.
    public final double cornerShare = of("corner-share", 0.3);
    // How many of the most promising candidates are tried in full for each swap.
    public final int swapTrials = count("swap-trials", 4);
    // The most passes of swaps over all corners.
    public final int swapPasses = count("swap-passes", 3);
    // The work of swaps grows with the fourth power of the rank, so beyond this there are none.
    public final int swapRank = count("swap-rank", 32);
    // The most starts that are tried besides the first.
    public final int restarts = count("restarts", 32);
    // Up to this rank there are so many. Their work grows with its third power, so beyond it there are fewer.
    public final double restartRank = of("restart-rank", 4);
    // The restarts end once there have been this many for each distinct result, and for one more.
    public final int repeats = count("repeats", 3);
    // The share by which a later start must lower the loss. Smaller differences say nothing of the truth.
    public final double clearGain = of("clear-gain", 0.05);
    // The nearest columns to a component, of which the one with the least noise stands for it.
    public final int shortlisted = count("shortlisted", 64);

    // ---- Refinement ----
    // Least-squares steps. A few reach past impure columns; many drift, as an ordinary NMF does.
    public final int refiningSteps = count("refining-steps", 5);
    // The power of its share by which a column counts for a component. It leaves mixtures little weight.
    public final double purityPower = of("purity-power", 4);
    // A share below this may be another material's variation, and not an admixture.
    public final double traceShare = of("trace-share", 0.15);
    // How far a material's variants reach, in deviations of the noise that is not white.
    public final double variantReach = of("variant-reach", 4);
    // Columns crowd on a face of the cone if this many times more lie at it than just inside.
    public final double crowding = of("crowding", 2);

    // The factor by which known spectra must raise the misfit, before the other components are swapped or fitted anew.
    public final double heldMisfit = of("held-misfit", 2);

    // ---- Widening, and the side ----
    // A cone holds the columns if those outside lie within this many standard errors. Noise alone gives 1.
    public final double overshoot = of("overshoot", 1.8);
    // Where materials vary, the standard errors that each nearly pure column of the mean corner adds to that.
    public final double variantOvershoot = of("variant-overshoot", 0.25);
    // Steps of alternating least squares that widen a cone.
    public final int wideningSteps = count("widening-steps", 50);
    // Sweeps over the faces that bring it to the least volume.
    public final int tighteningSweeps = count("tightening-sweeps", 40);
    // The mean depth outside a face that the first sweep allows, as a share of the mean depth inside.
    public final double firstSlack = of("first-slack", 0.02);
    // The same in the end, in standard errors: what noise gives if a quarter of the columns lie on the face.
    public final double lastSlack = of("last-slack", 0.1);
    // A column lies on a face if it is within this many standard errors.
    public final double faceBand = of("face-band", 3);
    // The rows are taken if they fix the cone this many times better than the columns.
    public final double sideMargin = of("side-margin", 2);
    // Spectra are signed, and have no pure rows, if their negative entries have this share of their length.
    public final double signedShare = of("signed-share", 0.03);
    // The share of a component's nearly pure columns that lie further from it than its ambiguity.
    public final double farVariants = of("far-variants", 0.1);

    // ---- Fractions ----
    // In the closure, a column counts as at most this many times as bright as the median, or one glint would set a
    // scale.
    public final double brightColumn = of("bright-column", 3);
    // A scale is at least this many times the closure's misfit, where 1 gives shares of the signal. Zero would hide a
    // component.
    public final double leastScale = of("least-scale", 1);

    // ---- Stated models and topics ----
    // With a stated noise level, radii beyond its own that set a column apart. Two noisy copies differ by √2.
    public final double distinct = of("distinct", 0.5);
    // The rounds of each kind that fit topics and documents to each other. Few documents move after that.
    public final int topicRounds = count("topic-rounds", 10);
    // The power of its share by which a document counts for a topic.
    public final double topicPower = of("topic-power", 4);
    // The power of a topic's size by which a document leans to it, or small topics would cut up large ones.
    public final double topicPrior = of("topic-prior", 0.5);

    private double of(String name, double usual) {
        double value = usual * Double.parseDouble(System.getProperty("nmf.tuning." + name, "1"));
        values.put(name, value);
        if (value != usual) {
            changed.put(name, value);
        }
        return value;
    }

    private int count(String name, int usual) {
        return (int) Math.round(of(name, usual));
    }

    /** All the constants, by name. */
    public Map<String, Double> values() {
        return Collections.unmodifiableMap(values);
    }

    /** Those that a property has changed. */
    public Map<String, Double> changed() {
        return Collections.unmodifiableMap(changed);
    }
}
