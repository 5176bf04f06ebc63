package org.sepnmf.spark;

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
import org.sepnmf.core.pipeline.Unmixing;
import org.sepnmf.spark.data.Features;

/**
 * The SQL function from a row's values to its r abundances and then its residual.
 *
 * @param unmixing holds W
 * @param rows the length of a column of W
 * @param featuresCol where the values come from
 */
record Unmixer(Unmixing unmixing, int rows, String featuresCol) implements UDF1<Object, double[]> {

    static Dataset<Row> addTo(Dataset<?> data, Basis basis, Settings settings, Metadata ofOutput) {
        String name = settings.featuresCol();
        Unmixer unmixer = new Unmixer(new Unmixing(basis), basis.rows(), name);
        Column fit = functions
                .udf(unmixer, DataTypes.createArrayType(DataTypes.DoubleType, false))
                .apply(Features.values(data.schema(), name));
        Column abundances = functions.slice(fit, 1, basis.rank());
        Dataset<Row> output = data.withColumn(
                settings.outputCol(),
                Features.areVectors(data.schema(), name)
                        ? org.apache.spark.ml.functions.array_to_vector(abundances)
                        : abundances,
                ofOutput);
        return settings.residualCol()
                .map(residual -> output.withColumn(residual, fit.getItem(basis.rank())))
                .orElse(output);
    }

    @Override
    public double[] call(@Nullable Object cell) {
        return unmixing.fit(read(cell));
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
