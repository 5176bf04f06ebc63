package org.sepnmf.core.tuning;

import java.util.Locale;

/**
 * Every constant that was set by experiment and bears on which components are found. What is not here is a limit on work,
 * a tolerance for rounding, or the solver's pace, which changes no optimum.
 *
 * <p>The system property {@code nmf.tuning.NAME} multiplies one, so that a benchmark can show how little it matters.
 */
public enum Tuning {
    /** The non-zero entries that the noise model is fitted to. More sharpen weak directions, at a cost in time. */
    SAMPLED_ENTRIES(1 << 19),
    /** Directions kept for each component, so that a material's variants stay apart; also the rows that one needs. */
    DIRECTIONS(3),
    /** A spike is this many times its column's median residual: over five deviations of Gaussian noise. */
    SPIKE(8),
    /** A column or a row makes a direction by itself if all others together hold less than this share of it. */
    LONE_SHARE(0.07),
    /** A direction is signal if its energy exceeds by this share what white noise reaches, which varies by chance. */
    ABOVE_NOISE(0.3),
    /** Standard deviations that chance does not reach in thousands of columns. */
    SIGNIFICANCE(4),
    /** The factor by which one size must exceed another to stand clear of it. */
    CLEAR_FACTOR(3),
    /** How many columns a rare one counts for, where directions are left over: about the pixels of a small spot. */
    RARE_BOOST(9),
    /** Columns whose median residual makes one point of the curve of levels, to a fifth of their spread. */
    COLUMNS_PER_LEVEL(40),
    /** A column whose positive entries hold less than this share of it is a fill value or an artefact. Noise has half. */
    LEAST_POSITIVE_SHARE(0.25),
    /** Room beyond the noise, as a share. Near-duplicates fit each other only with some to spare. */
    ROOM(0.3),
    /** The share of a greedy cone's misfit that is taken for noise, since noise within the subspace leaves no residual. */
    UNSEEN_NOISE(0.5),
    /** A column is reliable up to this radius. One that noisy costs double, and the r best are never given more. */
    RELIABLE_RADIUS(1.0 / 3),
    /** How far a column's noisy copies lie from it, in deviations. Wider pulls a corner inwards. */
    COPY_WIDTH(1.2),
    /** Group means for each component: enough to outline the data, and few enough to have little noise. */
    GROUPS(10),
    /** What the weighted columns count for beside the groups, so that a corner with few columns near it is kept. */
    CORNER_SHARE(0.3),
    /** Least-squares steps. A few reach past impure columns; many drift, as an ordinary NMF does. */
    REFINING_STEPS(5),
    /** The power of its share by which a column counts for a component. It leaves mixtures little say. */
    PURITY_POWER(4),
    /** A share below this may be another material's variation, and not an admixture. */
    TRACE_SHARE(0.15),
    /** How far a material's variants reach, in deviations of the noise that is not white. */
    VARIANT_REACH(4),
    /** Columns crowd on a face of the cone if this many times more lie at it than just inside. */
    CROWDING(2),
    /** The rank that the noise is first judged at, where none is given: above that of most data. */
    FIRST_RANK(8),
    /** Singular values fall fastest at first, so up to that rank the logarithm of drop k counts by that of k less this. */
    EARLY_DROPS(0.5),
    /** With a stated noise level, radii beyond its own that set a column apart. Two noisy copies differ by √2. */
    DISTINCT(0.5),
    /** The power of a topic's size by which a document leans to it, or small topics would cut up large ones. */
    TOPIC_PRIOR(0.5);

    private final double value;

    Tuning(double value) {
        this.value = value * Double.parseDouble(System.getProperty(property(), "1"));
    }

    public double value() {
        return value;
    }

    /** The value as a count of at least 1. */
    public int count() {
        return (int) Math.max(1, Math.round(value));
    }

    /** The system property that multiplies it. */
    public String property() {
        return "nmf.tuning." + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
