package org.sepnmf.spark;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.param.Param;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Method;
import org.sepnmf.api.Model;
import org.sepnmf.api.Norm;
import org.sepnmf.api.Options;
import org.sepnmf.api.Outliers;
import org.sepnmf.api.Problem;
import org.sepnmf.api.PureSide;
import org.sepnmf.api.Selection;
import org.sepnmf.spark.data.Features;
import scala.jdk.javaapi.OptionConverters;

/** Turns Spark's parameters into the engine's settings, which check themselves. */
record Settings(NmfParams params) {
    /** Stands in a problem for a matrix that is on the executors. */
    private record Shape(int rows, int columns) implements Matrix {
        @Override
        public void readColumns(int first, int count, double[][] target) {
            throw new UnsupportedOperationException("The columns are on the executors; sweep them.");
        }
    }

    /** Tells Spark the engine's defaults. Only what is set reaches the engine, since even a default norm would state a model. */
    void declareDefaults() {
        Problem problem = Problem.of(new Shape(1, 1));
        Options options = Options.defaults();
        params.setDefault(params.featuresCol(), "features");
        params.setDefault(params.outputCol(), "abundances");
        params.setDefault(params.method(), name(problem.method()));
        params.setDefault(params.model(), name(problem.model()));
        params.setDefault(params.norm(), "1");
        params.setDefault(params.select(), name(problem.selection()));
        params.setDefault(params.outliers(), name(problem.outliers()));
        params.setDefault(params.refine(), problem.refinement());
        params.setDefault(params.sumToOne(), problem.sumToOne());
        params.setDefault(params.backend(), options.backend());
        params.setDefault(params.backendOption(), new String[0]);
        params.setDefault(params.gap(), options.gap());
        params.setDefault(params.seed(), options.seed());
    }

    String featuresCol() {
        return params.getFeaturesCol();
    }

    Optional<String> idCol() {
        return get(params.idCol());
    }

    String outputCol() {
        return params.getOutputCol();
    }

    Optional<String> fractionsCol() {
        return get(params.fractionsCol());
    }

    Optional<String> residualCol() {
        return get(params.residualCol());
    }

    boolean sumToOne() {
        return get(params.sumToOne()).equals(Optional.of(true));
    }

    /** The schema with the model's columns added. Abundances are vectors if the features are, and otherwise arrays. */
    StructType outputSchema(StructType input, OptionalInt rank) {
        boolean vectors = Features.areVectors(input, featuresCol());
        StructType output = input.add(
                unused(input, outputCol()),
                vectors ? SQLDataTypes.VectorType() : DataTypes.createArrayType(DataTypes.DoubleType, false),
                true,
                vectors && rank.isPresent()
                        ? new AttributeGroup(outputCol(), rank.getAsInt()).toMetadata()
                        : Metadata.empty());
        StructField abundances = output.apply(outputCol());
        StructType both = fractionsCol()
                .map(name -> output.add(unused(output, name), abundances.dataType(), true, abundances.metadata()))
                .orElse(output);
        return residualCol()
                .map(name -> both.add(unused(both, name), DataTypes.DoubleType))
                .orElse(both);
    }

    private static String unused(StructType schema, String name) {
        if (Features.fieldOf(schema, name).isPresent()) {
            throw new InvalidInputException("There already is a column '" + name
                    + "'. Drop it, or give outputCol, fractionsCol or residualCol another name.");
        }
        return name;
    }

    Problem problem(int rows, int columns) {
        Problem problem = Problem.of(new Shape(rows, columns)).withSumToOne(sumToOne());
        problem = apply(problem, params.rank(), (to, value) -> to.withRank((int) value));
        problem = apply(problem, params.noise(), (to, value) -> to.withNoise((double) value));
        problem = apply(problem, params.rho(), (to, value) -> to.withRho((double) value));
        problem = apply(problem, params.refine(), (to, value) -> to.withRefinement((boolean) value));
        // The program on the rows needs the whole matrix on one machine.
        problem = problem.refinement() ? problem.withPureSide(PureSide.COLUMNS) : problem;
        problem = apply(problem, params.norm(), (to, value) -> to.withNorm(norm(value)));
        problem = choose(problem, params.method(), Method.values(), Problem::withMethod);
        problem = choose(problem, params.model(), Model.values(), Problem::withModel);
        problem = choose(problem, params.select(), Selection.values(), Problem::withSelection);
        return choose(problem, params.outliers(), Outliers.values(), Problem::withOutliers);
    }

    Options options() {
        Options options = apply(Options.defaults(), params.backend(), Options::withBackend);
        options = apply(options, params.gap(), (to, value) -> to.withGap((double) value));
        options = apply(options, params.seed(), (to, value) -> to.withSeed((long) value));
        options = apply(
                options,
                params.timeLimit(),
                (to, value) -> to.withTimeLimit(Duration.ofNanos((long) ((double) value * 1e9))));
        for (String setting : get(params.backendOption()).orElse(new String[0])) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                throw new InvalidInputException("The backend option '" + setting + "' has no value. Write KEY=VALUE.");
            }
            options = options.withBackendOption(parts[0], parts[1]);
        }
        return options;
    }

    private static Norm norm(String text) {
        try {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "frobenius" ->
                    throw new InvalidInputException("The Frobenius norm is entrywise, and needs all the"
                            + " data on one machine. Use the norm 2, or `nmf factorize` on a sample.");
                case "inf", "infinity" -> Norm.MAX;
                default -> Norm.perColumn(Double.parseDouble(text));
            };
        } catch (NumberFormatException e) {
            throw new InvalidInputException("The norm is '" + text + "'. Give a number of 1 or more, or inf.", e);
        }
    }

    private <E extends Enum<E>> Problem choose(
            Problem problem, Param<String> param, E[] choices, BiFunction<Problem, E, Problem> change) {
        List<String> names = Arrays.stream(choices).map(Settings::name).toList();
        return apply(problem, param, (to, value) -> {
            int place = names.indexOf(value.toLowerCase(Locale.ROOT));
            if (place < 0) {
                throw new InvalidInputException("The parameter " + param.name() + " is '" + value + "'. Give one of "
                        + String.join(", ", names) + ".");
            }
            return change.apply(to, choices[place]);
        });
    }

    private <T, V> T apply(T target, Param<V> param, BiFunction<T, V, T> change) {
        return get(param).map(value -> change.apply(target, value)).orElse(target);
    }

    private <V> Optional<V> get(Param<V> param) {
        return OptionConverters.toJava(params.get(param));
    }

    static String name(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
