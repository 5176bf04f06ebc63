package org.sepnmf.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What to compute: a matrix M and what is known of it. The rank r and the noise level ε are estimated where they are not
 * given. Each {@code with} method returns a changed copy, or throws {@link InvalidInputException}.
 */
public final class Problem {
    private final Matrix matrix;
    private final Settings settings;

    private static final class Settings implements Cloneable {
        OptionalInt rank = OptionalInt.empty();
        OptionalDouble noise = OptionalDouble.empty();
        OptionalDouble rho = OptionalDouble.empty();
        OptionalInt reduction = OptionalInt.empty();
        Method method = Method.LP;
        Model model = Model.ABSOLUTE;
        Norm norm = Norm.L1;
        Selection selection = Selection.AUTO;
        Outliers outliers = Outliers.OFF;
        Optional<PureSide> pureSide = Optional.empty();
        Optional<Matrix> known = Optional.empty();
        Optional<Compositions> compositions = Optional.empty();
        double @Nullable [] costs;
        boolean statesModel;
        boolean allRows;
        boolean topics;
        boolean evidence = true;
        boolean refine;
        boolean sumToOne;
        boolean tfIdf;

        Settings copy() {
            try {
                return (Settings) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private Problem(Matrix matrix, Settings settings) {
        this.matrix = matrix;
        this.settings = settings;
    }

    /** The default for a matrix whose columns are the data points: the program on the matrix with its noise made even. */
    public static Problem of(Matrix matrix) {
        if (matrix.rows() < 1 || matrix.columns() < 1) {
            throw new InvalidInputException("The matrix is empty. Give at least one row and one column.");
        }
        return new Problem(matrix, new Settings());
    }

    private Problem with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        int rank = copy.rank.orElse(matrix.columns());
        int known = copy.known.map(Matrix::columns).orElse(0);
        if (known > rank) {
            throw new InvalidInputException(
                    "There are " + known + " known spectra, but the rank is "
                            + (copy.rank.isEmpty() ? "at most " : "") + rank
                            + ". They count towards it, so give a higher rank or fewer spectra; or use unmix, which fits any number.");
        }
        if (copy.rank.isPresent() && copy.compositions.isPresent()) {
            copy.compositions.get().requireRank(rank);
        }
        return new Problem(matrix, copy);
    }

    private Problem stating(Consumer<Settings> change) {
        return with(change.andThen(s -> s.statesModel = true));
    }

    /** Sets the number r of columns to find. */
    public Problem withRank(int rank) {
        if (rank < 1 || rank > matrix.columns()) {
            throw new InvalidInputException("The rank is " + rank + ", but the matrix has " + matrix.columns()
                    + " columns. Give a rank from 1 to " + matrix.columns() + ".");
        }
        return with(s -> s.rank = OptionalInt.of(rank));
    }

    /** Sets the noise level ε, as {@link #model()} and {@link #norm()} measure it. */
    public Problem withNoise(double noise) {
        if (!(noise >= 0) || Double.isInfinite(noise)) {
            throw new InvalidInputException("The noise level is " + noise
                    + ". Give a finite number of 0 or more, or leave it out to have it estimated.");
        }
        return stating(s -> s.noise = OptionalDouble.of(noise));
    }

    /** Sets ρ: residuals may be as large as ρε. */
    public Problem withRho(double rho) {
        if (!(rho > 0) || Double.isInfinite(rho)) {
            throw new InvalidInputException("Rho is " + rho + ". Give a finite number above 0; 1 is usually best.");
        }
        return stating(s -> s.rho = OptionalDouble.of(rho));
    }

    public Problem withMethod(Method method) {
        return with(s -> s.method = Objects.requireNonNull(method));
    }

    public Problem withModel(Model model) {
        return stating(s -> s.model = Objects.requireNonNull(model));
    }

    public Problem withNorm(Norm norm) {
        return stating(s -> s.norm = Objects.requireNonNull(norm));
    }

    public Problem withSelection(Selection selection) {
        return with(s -> s.selection = Objects.requireNonNull(selection));
    }

    /** Tells outliers from pure columns, and reports them apart from W. */
    public Problem withOutliers(Outliers outliers) {
        return with(s -> s.outliers = Objects.requireNonNull(outliers));
    }

    /** Sets the cost p of each column's weight. Costs must be positive, except for {@link Model#HOTTOPIXX}. */
    public Problem withCosts(double... costs) {
        if (costs.length != matrix.columns()) {
            throw new InvalidInputException("There are " + costs.length + " costs for " + matrix.columns()
                    + " columns. Give one cost for each column.");
        }
        for (int j = 0; j < costs.length; j++) {
            if (!Double.isFinite(costs[j])) {
                throw new InvalidInputException("The cost of column " + j + " is " + costs[j] + ". Give finite costs.");
            }
        }
        return stating(s -> s.costs = costs.clone());
    }

    /** Replaces each column of W by a fit to the columns that are nearly pure in it, which removes noise. */
    public Problem withRefinement(boolean refine) {
        return with(s -> s.refine = refine);
    }

    /** Says where the pure points are. {@link PureSide#ROWS} implies refinement. */
    public Problem withPureSide(PureSide side) {
        return with(s -> s.pureSide = Optional.of(side));
    }

    /**
     * Holds these spectra as components while the others are found. They count towards the rank, and imply refinement.
     *
     * @param spectra a column for each, over the rows of M. Under a sum of one, a column of zeros is shade
     */
    public Problem withKnown(Matrix spectra) {
        if (spectra.rows() != matrix.rows() || spectra.columns() < 1) {
            throw new InvalidInputException("The known spectra are " + spectra.rows() + " × " + spectra.columns()
                    + ". Give a column for each, over the matrix's " + matrix.rows() + " rows.");
        }
        double[][] columns =
                IntStream.range(0, spectra.columns()).mapToObj(spectra::column).toArray(double[][]::new);
        for (int k = 0; k < columns.length; k++) {
            if (!Arrays.stream(columns[k]).allMatch(Double::isFinite)) {
                throw new InvalidInputException("Known spectrum " + k
                        + " has a missing or infinite value. Fill it, or leave that row out of the matrix too.");
            }
        }
        return with(s -> s.known = Optional.of(Matrix.ofColumns(columns)));
    }

    /** Sets the scales of {@link Factorization#fractions()} from columns whose fractions are known. */
    public Problem withCompositions(Compositions compositions) {
        compositions.requireIn(matrix);
        return with(s -> s.compositions = Optional.of(compositions));
    }

    /** Makes each column of H sum to one. */
    public Problem withSumToOne(boolean sumToOne) {
        return with(s -> s.sumToOne = sumToOne);
    }

    /** Finds the columns in the leading singular subspace of this many dimensions. W and H still describe M. */
    public Problem withReduction(int dimensions) {
        if (dimensions < 1) {
            throw new InvalidInputException(
                    "The reduction is to " + dimensions + " dimensions. Give 1 or more; the rank is a good choice.");
        }
        return with(s -> {
            s.reduction = OptionalInt.of(dimensions);
            s.allRows = false;
        });
    }

    /** Solves the scaled program on all rows, and not in a few directions. That is far slower on a tall matrix. */
    public Problem withoutReduction() {
        return with(s -> {
            s.reduction = OptionalInt.empty();
            s.allRows = true;
        });
    }

    /**
     * Whether to judge each component's uncertainty, and look for missing and doubled ones. That is the default. It
     * changes no answer, and takes a greedy method longer than its search does.
     */
    public Problem withEvidence(boolean evidence) {
        return with(s -> s.evidence = evidence);
    }

    /** Takes M as a corpus, documents × words, and finds {@link Factorization#documentShares()} too. */
    public Problem withTopics(boolean topics) {
        return with(s -> s.topics = topics);
    }

    /**
     * Takes M as counts, documents × words, and factorizes its tf-idf weighting with documents of unit length. W and H
     * then describe the weighted matrix.
     */
    public Problem withTfIdf(boolean tfIdf) {
        return with(s -> s.tfIdf = tfIdf);
    }

    public Matrix matrix() {
        return matrix;
    }

    public OptionalInt rank() {
        return settings.rank;
    }

    public OptionalDouble noise() {
        return settings.noise;
    }

    /** The value given, or else 2 for Hottopixx and 1 for the other models. */
    public double rho() {
        return settings.rho.orElse(settings.model == Model.HOTTOPIXX ? 2 : 1);
    }

    public Method method() {
        return settings.method;
    }

    public Model model() {
        return settings.model;
    }

    public Norm norm() {
        return settings.norm;
    }

    public Selection selection() {
        return settings.selection;
    }

    public Outliers outliers() {
        return settings.outliers;
    }

    /** A copy of the costs given. Without them, costs follow from the seed and the column's index. */
    public Optional<double[]> costs() {
        return Optional.ofNullable(settings.costs).map(double[]::clone);
    }

    /** Whether it was asked for, or is implied. */
    public boolean refinement() {
        return settings.refine || settings.known.isPresent() || settings.pureSide.equals(Optional.of(PureSide.ROWS));
    }

    /** Empty if it was not given. */
    public Optional<PureSide> pureSide() {
        return settings.pureSide;
    }

    public Optional<Matrix> known() {
        return settings.known;
    }

    public Optional<Compositions> compositions() {
        return settings.compositions;
    }

    public boolean sumToOne() {
        return settings.sumToOne;
    }

    public OptionalInt reduction() {
        return settings.reduction;
    }

    /**
     * Whether a noise level, a model, a norm, ρ or costs were given. Then the paper's model is solved on the matrix as it
     * is. Otherwise its absolute ℓ1 model is solved on the matrix with its noise made even.
     */
    public boolean statesModel() {
        return settings.statesModel;
    }

    /** Whether {@link #withoutReduction()} asked for all rows. */
    public boolean keepsAllRows() {
        return settings.allRows;
    }

    public boolean evidence() {
        return settings.evidence;
    }

    public boolean topics() {
        return settings.topics;
    }

    public boolean tfIdf() {
        return settings.tfIdf;
    }
}
