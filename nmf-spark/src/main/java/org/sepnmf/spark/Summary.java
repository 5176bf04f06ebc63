package org.sepnmf.spark;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Status;
import org.sepnmf.spark.data.SparkColumns;

/**
 * How a fit ended. Rows are named by their ids, or by their positions if there was no id column.
 *
 * @param status what the answer is worth
 * @param count the number of rows in the dataset
 * @param ids the selected rows, ascending
 * @param outliers the rows that explain only themselves, if they were looked for
 * @param relativeError ‖M − WH‖ / ‖M‖ in the Frobenius norm; null if no row was selected
 * @param proof null for a greedy method, and if the backend failed
 * @param warnings what the user should know
 * @param provenance what it takes to repeat the run
 * @param steps the jobs on the cluster, in order
 */
public record Summary(
        Status status,
        int count,
        List<Long> ids,
        List<Long> outliers,
        @Nullable Double relativeError,
        @Nullable Proof proof,
        List<String> warnings,
        Map<String, String> provenance,
        List<Step> steps)
        implements Serializable {
    public Summary {
        ids = List.copyOf(ids);
        outliers = List.copyOf(outliers);
        warnings = List.copyOf(warnings);
        provenance = Collections.unmodifiableMap(new LinkedHashMap<>(provenance));
        steps = List.copyOf(steps);
    }

    /**
     * The {@link org.sepnmf.api.Certificate} of the program on the whole dataset.
     *
     * @param noise ε, as given or estimated
     * @param backend the solver's id
     * @param objective the cost of a feasible solution; infinite if none is known
     * @param lowerBound no feasible solution costs less
     * @param gap their difference over the larger magnitude
     * @param weights the weights t of that solution by id, without the zeros
     * @param duals the multipliers that give the lower bound by id, without the zeros
     */
    public record Proof(
            double noise,
            String backend,
            double objective,
            double lowerBound,
            double gap,
            Map<Long, Double> weights,
            Map<Long, List<Double>> duals)
            implements Serializable {
        public Proof {
            weights = Collections.unmodifiableMap(new TreeMap<>(weights));
            duals = Collections.unmodifiableMap(new TreeMap<>(duals));
        }
    }

    /**
     * One job on the cluster.
     *
     * @param name as Spark's UI shows it
     * @param bytes the size of its result on the driver, without Spark's own reports on its tasks
     */
    public record Step(String name, long bytes) implements Serializable {}

    /** How many times the fit went through all the data, with the first reading. Sweeps of the scaled rows do not count. */
    public long passes() {
        return steps.stream()
                .filter(step ->
                        !step.name().equals(SparkColumns.FETCH) && !step.name().startsWith(SparkColumns.SCALED))
                .count();
    }

    /** The bytes of all steps. */
    public long bytesToDriver() {
        return steps.stream().mapToLong(Step::bytes).sum();
    }
}
