package org.sepnmf.spark;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Basis;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Scales;
import org.sepnmf.core.pipeline.Unmixing;
import org.sepnmf.spark.data.Features;

/**
 * The SQL function from a row's values to its r abundances, its residual and its r fractions.
 *
 * @param unmixing holds W
 * @param rows the length of a column of W
 * @param featuresCol where the values come from
 */
record Unmixer(Unmixing unmixing, Scales scales, int rows, String featuresCol) implements UDF1<Object, double[]> {

    static Dataset<Row> addTo(Dataset<?> data, Basis basis, Settings settings, Metadata ofOutput) {
        String name = settings.featuresCol();
        Unmixer unmixer = new Unmixer(new Unmixing(basis), basis.scales(), basis.rows(), name);
        Column fit = functions
                .udf(unmixer, DataTypes.createArrayType(DataTypes.DoubleType, false))
                .apply(Features.values(data.schema(), name));
        IntFunction<Column> from = start -> Features.areVectors(data.schema(), name)
                ? org.apache.spark.ml.functions.array_to_vector(functions.slice(fit, start, basis.rank()))
                : functions.slice(fit, start, basis.rank());
        Dataset<Row> output = data.withColumn(settings.outputCol(), from.apply(1), ofOutput);
        Dataset<Row> both = settings.fractionsCol()
                .map(fractions -> output.withColumn(fractions, from.apply(basis.rank() + 2), ofOutput))
                .orElse(output);
        return settings.residualCol()
                .map(residual -> both.withColumn(residual, fit.getItem(basis.rank())))
                .orElse(both);
    }

    @Override
    public double[] call(@Nullable Object cell) {
        double[] fit = unmixing.fit(read(cell));
        return DoubleStream.concat(Arrays.stream(fit), Arrays.stream(scales.fractions(fit)))
                .toArray();
    }

    private double[] read(@Nullable Object cell) {
        String row = "A row of '" + featuresCol + "' ";
        double[] values;
        try {
            values = Features.read(cell);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(row + e.getMessage(), e);
        }
        if (values.length != rows) {
            throw new InvalidInputException(row + "has " + values.length + " values, but the model was fitted on "
                    + rows + ". Give rows like those that it was fitted on.");
        }
        return values;
    }
}
