package org.sepnmf.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sepnmf.api.Basis;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Scales;
import org.sepnmf.core.pipeline.Unmixing;

@NeedsSpark
class BadInputTest {
    private final SparkSession spark = Sessions.local();

    private static Row row(Integer id, Double... values) {
        return RowFactory.create(id == null ? null : Long.valueOf(id), values);
    }

    /** Two partitions, of which the second holds the two rows given. */
    private Dataset<Row> endingIn(Row third, Row fourth) {
        List<Row> rows = Arrays.asList(row(10, 1.0, 0.0), row(11, 0.0, 1.0), third, fourth);
        return spark.createDataFrame(
                JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(rows, 2), Mixtures.SCHEMA);
    }

    private Dataset<Row> endingIn(Row last) {
        return endingIn(row(12, 1.0, 1.0), last);
    }

    private void assertRefused(String start, Executable action) {
        String message = assertThrows(InvalidInputException.class, action).getMessage();
        assertTrue(message.startsWith(start), message);
        assertTrue(spark.sparkContext().getPersistentRDDs().isEmpty());
    }

    @Test
    void namesTheFirstBadRow() {
        SeparableNmf nmf = new SeparableNmf();
        assertRefused("The row at position 3 is null.", () -> nmf.fit(endingIn(row(13, (Double[]) null))));
        assertRefused("The row at position 3 has NaN at index 1.", () -> nmf.fit(endingIn(row(13, 1.0, Double.NaN))));
        assertRefused("The row at position 3 has null at index 0.", () -> nmf.fit(endingIn(row(13, null, 1.0))));
        assertRefused("The row at position 3 has no values.", () -> nmf.fit(endingIn(row(13))));
        assertRefused("The row at position 3 has values whose", () -> nmf.fit(endingIn(row(13, 1e308, 1e308))));
        assertRefused("The row at position 3 has 3 values, but", () -> nmf.fit(endingIn(row(13, 1.0, 2.0, 3.0))));
        assertRefused("The row at position 2 has 1 values, but", () -> nmf.fit(endingIn(row(12, 1.0), row(13, 1.0))));
        assertRefused("The dataset is empty.", () -> nmf.fit(endingIn(row(13)).filter("id < 0")));
    }

    @Test
    void checksTheIds() {
        SeparableNmf nmf = new SeparableNmf().setIdCol("id");
        assertRefused("The row with id 10 is not the only one", () -> nmf.fit(endingIn(row(10, 1.0, 2.0))));
        assertRefused("A row's id is null.", () -> nmf.fit(endingIn(row(null, 1.0, 2.0))));
        assertRefused(
                "The row with id 13 has Infinity", () -> nmf.fit(endingIn(row(13, 1.0, Double.POSITIVE_INFINITY))));
    }

    @Test
    void checksColumnsAndParametersBeforeReadingRows() {
        Dataset<Row> data = endingIn(row(13));
        assertRefused(
                "There is no column 'x'.",
                () -> new SeparableNmf().setFeaturesCol("x").fit(data));
        assertRefused(
                "The column 'id' has the type bigint.",
                () -> new SeparableNmf().setFeaturesCol("id").fit(data));
        assertRefused(
                "The id column 'features' has",
                () -> new SeparableNmf().setIdCol("features").fit(data));
        assertRefused(
                "There already is a column 'ID'.",
                () -> new SeparableNmf().setOutputCol("ID").fit(data));
        assertRefused(
                "The Frobenius norm is entrywise",
                () -> new SeparableNmf().setNorm("frobenius").fit(data));
        assertRefused(
                "The norm is 'l1'.", () -> new SeparableNmf().setNorm("l1").fit(data));
        assertRefused(
                "The parameter select is 'best'.",
                () -> new SeparableNmf().setSelect("best").fit(data));
        assertRefused("The gap is 2.0.", () -> new SeparableNmf().setGap(2).fit(data));
        assertRefused("The rank is 0", () -> new SeparableNmf().setRank(0).fit(data));
        assertRefused(
                "The backend option 'a' has",
                () -> new SeparableNmf().setBackendOption("a").fit(data));
    }

    @Test
    void transformsZeroRowsToZerosAndRefusesOtherLengths() {
        Unmixer unmixer = new Unmixer(
                new Unmixing(Basis.of(Matrix.ofRows(new double[][] {{1, 0}, {0, 2}}))), Scales.units(2), 2, "features");
        assertEquals("[0.0, 0.0, 0.0, 0.0, 0.0]", Arrays.toString(unmixer.call(Vectors.zeros(2))));
        assertRefused("A row of 'features' has 3 values", () -> unmixer.call(Vectors.zeros(3)));
        assertRefused("A row of 'features' is null.", () -> unmixer.call(null));
    }
}
