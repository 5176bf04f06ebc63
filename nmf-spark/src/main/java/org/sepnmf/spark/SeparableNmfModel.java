package org.sepnmf.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.sepnmf.api.Basis;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Scales;
import org.sepnmf.spark.data.JavaSerialization;

/** The components W that {@link SeparableNmf} found. It transforms a dataset by adding each row's part of H. */
@DefaultSerializer(JavaSerialization.class)
public final class SeparableNmfModel extends Model<SeparableNmfModel> implements NmfParams, MLWritable {
    private static final long serialVersionUID = 1L;

    private final String uid;
    private final Fitted fitted;

    SeparableNmfModel(String uid, Fitted fitted) {
        this.uid = uid;
        this.fitted = fitted;
        new Settings(this).declareDefaults();
    }

    /** Spark calls this by name, to load a pipeline. */
    public static MLReader<SeparableNmfModel> read() {
        return new ModelFiles.Reader();
    }

    public static SeparableNmfModel load(String path) {
        return read().load(path);
    }

    /** The ids of the selected rows, ascending; their positions, without an id column. Empty if there is no answer. */
    public List<Long> ids() {
        return fitted.summary().ids();
    }

    /** A copy of W, with one column for each of {@link #ids()}. */
    public DenseMatrix w() {
        double[][] components = components();
        double[] values =
                Arrays.stream(components).flatMapToDouble(Arrays::stream).toArray();
        return new DenseMatrix(components[0].length, components.length, values);
    }

    /** W as {@link org.sepnmf.api.Engine#unmix} takes it, to fit data away from the cluster. */
    public Basis basis() {
        Basis basis = Basis.of(Matrix.ofColumns(components())).withSumToOne(new Settings(this).sumToOne());
        double[] weights = fitted.rowWeights();
        double[] scales = fitted.scales();
        Scales.Source source = fitted.scaleSource();
        basis = weights == null ? basis : basis.withRowWeights(weights);
        basis = scales == null || source == null ? basis : basis.withScales(Scales.of(scales, source));
        Double error = summary().relativeError();
        return error == null ? basis : basis.withRelativeError(error);
    }

    /** What the answer is worth, and what it took. It is saved with the model. */
    public Summary summary() {
        return fitted.summary();
    }

    private double[][] components() {
        if (ids().isEmpty()) {
            throw new IllegalStateException("No rows were selected (status "
                    + summary().status() + "). " + String.join(" ", summary().warnings()));
        }
        return fitted.components();
    }

    /** Fits each row by nonnegative least squares. Spark is lazy, so a bad row fails the action that reads it. */
    @Override
    public Dataset<Row> transform(Dataset<?> dataset) {
        StructType schema = transformSchema(dataset.schema());
        return Unmixer.addTo(
                dataset,
                basis(),
                new Settings(this),
                schema.apply(getOutputCol()).metadata());
    }

    @Override
    public StructType transformSchema(StructType schema) {
        return new Settings(this).outputSchema(schema, OptionalInt.of(ids().size()));
    }

    @Override
    public SeparableNmfModel copy(ParamMap extra) {
        return copyValues(new SeparableNmfModel(uid, fitted), extra).setParent(parent());
    }

    @Override
    public MLWriter write() {
        return new ModelFiles.Writer(this, fitted);
    }

    @Override
    public String uid() {
        return uid;
    }

    public SeparableNmfModel setFeaturesCol(String value) {
        return with(featuresCol(), value);
    }

    public SeparableNmfModel setOutputCol(String value) {
        return with(outputCol(), value);
    }

    public SeparableNmfModel setFractionsCol(String value) {
        return with(fractionsCol(), value);
    }

    public SeparableNmfModel setResidualCol(String value) {
        return with(residualCol(), value);
    }

    private <T> SeparableNmfModel with(Param<T> param, T value) {
        set(param, value);
        return this;
    }
}
