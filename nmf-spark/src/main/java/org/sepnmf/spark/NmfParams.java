package org.sepnmf.spark;

import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.param.StringArrayParam;

/**
 * The parameters of {@link SeparableNmf} and its model. One that is not set has the engine's default. Spark finds them by
 * reflection and compares them by owner and name, so each call may make a new one.
 */
public interface NmfParams extends Params {
    default Param<String> featuresCol() {
        return new Param<>(uid(), "featuresCol", "The column of arrays or vectors. Default: features.");
    }

    default Param<String> idCol() {
        return new Param<>(
                uid(), "idCol", "A column of distinct whole numbers that name the rows. Default: their positions.");
    }

    default Param<String> outputCol() {
        return new Param<>(uid(), "outputCol", "The new column for each row's part of H. Default: abundances.");
    }

    default Param<String> fractionsCol() {
        return new Param<>(
                uid(), "fractionsCol", "A new column for each row's fractions, which sum to one. Default: none.");
    }

    default Param<String> residualCol() {
        return new Param<>(uid(), "residualCol", "A new column for the l2 norm of each row's residual. Default: none.");
    }

    default IntParam rank() {
        return new IntParam(uid(), "rank", "How many components to find. Default: estimated.");
    }

    default DoubleParam noise() {
        return new DoubleParam(
                uid(),
                "noise",
                "How far a row may lie from its mixture. This, model, norm or rho states a model. Default: the noise is made even.");
    }

    default Param<String> method() {
        return new Param<>(
                uid(), "method", "lp (default), or a greedy method with no proof: spa, snpa, xray, vca or nfindr.");
    }

    default Param<String> model() {
        return new Param<>(uid(), "model", "absolute (default), relative or hottopixx.");
    }

    default Param<String> norm() {
        return new Param<>(uid(), "norm", "The norm of each row's noise: 1 (default), any number above, or inf.");
    }

    default DoubleParam rho() {
        return new DoubleParam(uid(), "rho", "Allow residuals of rho times the noise. Default: 1, or 2 for hottopixx.");
    }

    default Param<String> select() {
        return new Param<>(uid(), "select", "auto (default), threshold, top, cluster, hybrid, best-fit or typical.");
    }

    default Param<String> outliers() {
        return new Param<>(uid(), "outliers", "How to tell outliers from pure rows: off (default), refit or row-sums.");
    }

    default BooleanParam refine() {
        return new BooleanParam(
                uid(),
                "refine",
                "Fit each component to the rows that are nearly pure in it, and weight the features by their noise.");
    }

    default BooleanParam sumToOne() {
        return new BooleanParam(uid(), "sumToOne", "Make each row's abundances sum to one.");
    }

    default Param<String> backend() {
        return new Param<>(uid(), "backend", "The solver, which runs on the driver. Default: auto.");
    }

    default StringArrayParam backendOption() {
        return new StringArrayParam(this, "backendOption", "Settings of the solver, each as KEY=VALUE.");
    }

    default DoubleParam gap() {
        return new DoubleParam(
                uid(), "gap", "The relative gap between the bounds that counts as optimal. Default: 0.001.");
    }

    default DoubleParam timeLimit() {
        return new DoubleParam(
                uid(), "timeLimit", "Seconds after which the search ends with its best answer. Default: none.");
    }

    default LongParam seed() {
        return new LongParam(uid(), "seed", "The seed of the costs and the samples. Default: 1.");
    }

    default String getFeaturesCol() {
        return getOrDefault(featuresCol());
    }

    default String getOutputCol() {
        return getOrDefault(outputCol());
    }
}
