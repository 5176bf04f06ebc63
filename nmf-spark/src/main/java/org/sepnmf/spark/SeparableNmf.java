package org.sepnmf.spark;

import java.util.OptionalInt;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.sepnmf.spark.data.Features;

/**
 * Finds the few rows of a dataset of which all others are nonnegative mixtures, with a proof of optimality. The data stays
 * on the executors. {@link NmfParams} describes the parameters.
 *
 * <pre>{@code
 * SeparableNmfModel model = new SeparableNmf().setIdCol("pixel").setRank(4).fit(scene);
 * Dataset<Row> abundances = model.transform(scene);
 * }</pre>
 */
public final class SeparableNmf extends Estimator<SeparableNmfModel> implements NmfParams, DefaultParamsWritable {
    private static final long serialVersionUID = 1L;

    private final String uid;

    public SeparableNmf() {
        this(Identifiable.randomUID("separableNmf"));
    }

    public SeparableNmf(String uid) {
        this.uid = uid;
        new Settings(this).declareDefaults();
    }

    /** Spark calls this by name, to load a pipeline. */
    public static MLReader<SeparableNmf> read() {
        return new DefaultParamsReader<>();
    }

    public static SeparableNmf load(String path) {
        return read().load(path);
    }

    /**
     * Runs the search. An infeasible model or a time limit is no error: see the status in the model's summary.
     *
     * @throws org.sepnmf.api.InvalidInputException if a row or a parameter cannot be used
     */
    @Override
    public SeparableNmfModel fit(Dataset<?> dataset) {
        transformSchema(dataset.schema());
        SeparableNmfModel model = new SeparableNmfModel(uid, Fitting.of(dataset, new Settings(this)));
        return copyValues(model, ParamMap.empty()).setParent(this);
    }

    /** Also checks the parameters, before any data is read. */
    @Override
    public StructType transformSchema(StructType schema) {
        Settings settings = new Settings(this);
        settings.problem(1, Integer.MAX_VALUE);
        settings.options();
        settings.idCol().ifPresent(name -> Features.ids(schema, name));
        return settings.outputSchema(schema, OptionalInt.empty());
    }

    @Override
    public SeparableNmf copy(ParamMap extra) {
        return copyValues(new SeparableNmf(uid), extra);
    }

    @Override
    public String uid() {
        return uid;
    }

    public SeparableNmf setFeaturesCol(String value) {
        return with(featuresCol(), value);
    }

    public SeparableNmf setIdCol(String value) {
        return with(idCol(), value);
    }

    public SeparableNmf setOutputCol(String value) {
        return with(outputCol(), value);
    }

    public SeparableNmf setFractionsCol(String value) {
        return with(fractionsCol(), value);
    }

    public SeparableNmf setResidualCol(String value) {
        return with(residualCol(), value);
    }

    public SeparableNmf setRank(int value) {
        return with(rank(), value);
    }

    public SeparableNmf setNoise(double value) {
        return with(noise(), value);
    }

    public SeparableNmf setMethod(String value) {
        return with(method(), value);
    }

    public SeparableNmf setModel(String value) {
        return with(model(), value);
    }

    public SeparableNmf setNorm(String value) {
        return with(norm(), value);
    }

    public SeparableNmf setRho(double value) {
        return with(rho(), value);
    }

    public SeparableNmf setSelect(String value) {
        return with(select(), value);
    }

    public SeparableNmf setOutliers(String value) {
        return with(outliers(), value);
    }

    public SeparableNmf setRefine(boolean value) {
        return with(refine(), value);
    }

    public SeparableNmf setSumToOne(boolean value) {
        return with(sumToOne(), value);
    }

    public SeparableNmf setBackend(String value) {
        return with(backend(), value);
    }

    public SeparableNmf setBackendOption(String... value) {
        return with(backendOption(), value);
    }

    public SeparableNmf setGap(double value) {
        return with(gap(), value);
    }

    public SeparableNmf setTimeLimit(double value) {
        return with(timeLimit(), value);
    }

    public SeparableNmf setSeed(long value) {
        return with(seed(), value);
    }

    private <T> SeparableNmf with(Param<T> param, T value) {
        set(param, value);
        return this;
    }
}
