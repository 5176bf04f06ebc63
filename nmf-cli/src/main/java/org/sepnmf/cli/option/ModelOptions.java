package org.sepnmf.cli.option;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Model;
import org.sepnmf.api.Norm;
import org.sepnmf.api.Problem;
import org.sepnmf.io.Costs;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The mixin for the convex program: all that an exported model depends on. */
public final class ModelOptions {
    @Option(
            names = {"-r", "--rank"},
            paramLabel = "R",
            order = 100,
            description = "How many components to find. Default: estimated.")
    private @Nullable Integer rank;

    @Option(
            names = "--noise",
            paramLabel = "EPS",
            order = 101,
            description =
                    "How far a column may lie from its mixture, in the model's norm. This, --model, --norm, --entrywise, --rho or --costs states a model, which is solved on the matrix as given. Default: the noise of each row and column is estimated and made even.")
    private @Nullable Double noise;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            order = 200,
            converter = Models.class,
            completionCandidates = Models.class,
            description = "absolute (default): noise in the data's units; relative: as a share of each column;"
                    + " hottopixx: relative, with weights that sum to the rank.")
    private @Nullable Model model;

    @Option(
            names = "--norm",
            paramLabel = "Q",
            order = 201,
            converter = NormConverter.class,
            description = "The norm of the noise: 1 (default), any number above, inf, or frobenius.")
    private @Nullable Norm norm;

    @Option(names = "--entrywise", order = 202, description = "Bound the noise of all columns together, not of each.")
    private boolean entrywise;

    @Option(
            names = "--rho",
            paramLabel = "RHO",
            order = 203,
            description = "Allow residuals of RHO times the noise. Default: 1, or 2 for hottopixx.")
    private @Nullable Double rho;

    @Option(
            names = "--costs",
            paramLabel = "FILE",
            order = 204,
            description = "The cost of choosing each column, one number a line. Default: from --seed.")
    private @Nullable Path costs;

    /** The file that {@code --costs} names. */
    public Optional<Path> costsFile() {
        return Optional.ofNullable(costs);
    }

    public Problem problem(Matrix matrix) {
        // Only what was given is set, since any of it asks for the paper's model on the matrix as it is.
        Problem problem =
                model == null ? Problem.of(matrix) : Problem.of(matrix).withModel(model);
        problem = norm == null ? problem : problem.withNorm(norm);
        problem = entrywise ? problem.withNorm(new Norm(problem.norm().q(), true)) : problem;
        problem = rank == null ? problem : problem.withRank(rank);
        problem = noise == null ? problem : problem.withNoise(noise);
        problem = rho == null ? problem : problem.withRho(rho);
        return costs == null ? problem : problem.withCosts(Costs.read(costs));
    }

    private static final class Models extends Choices<Model> {
        Models() {
            super(Model.class);
        }
    }

    private static final class NormConverter implements ITypeConverter<Norm> {
        @Override
        public Norm convert(String text) {
            try {
                return switch (text.toLowerCase(Locale.ROOT)) {
                    case "frobenius" -> Norm.FROBENIUS;
                    case "inf", "infinity" -> Norm.MAX;
                    default -> Norm.perColumn(Double.parseDouble(text));
                };
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + text + "' is not a number of 1 or more, inf, or frobenius.");
            }
        }
    }
}
