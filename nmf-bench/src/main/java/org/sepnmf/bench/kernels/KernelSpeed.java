package org.sepnmf.bench.kernels;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.bench.measure.FinishedProcess;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.linalg.Kernels;

/** Runs JMH with the Vector API's module and without it, and NumPy on the same products. */
public final class KernelSpeed {
    private static final String NUMPY_PRODUCT = """
            m, k, n = map(int, sys.argv[1].split('x'))
            a, b, c = np.random.rand(m, k), np.random.rand(k, n), np.empty((m, n))
            count = 1 + 10**9 // (m * k * n)
            times = timeit.repeat('dot(a, b, c)', globals={'dot': np.dot, **globals()}, number=count, repeat=7)
            print(np.median(times) / count * 1e9)
            """;

    /** As the launcher sets them. */
    private static final String[] VECTOR_FLAGS = {
        "--add-modules=jdk.incubator.vector", "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"
    };

    private KernelSpeed() {}

    public static void run(Bench bench) throws RunnerException {
        String best = "Kernels: " + Kernels.best().name();
        Table products = new Table("Shape", best, "Kernels: plain", "NumPy", "Share of NumPy");
        Map<String, Double> plain = nanoseconds(bench, Product.class);
        nanoseconds(bench, Product.class, VECTOR_FLAGS).forEach((shape, time) -> {
            int[] sizes = Product.sizes(shape);
            double operations = 2.0 * sizes[0] * sizes[1] * sizes[2];
            double numPy = FinishedProcess.numPy(bench, NUMPY_PRODUCT, shape);
            products.row(
                    shape,
                    Text.number(operations / time, 3),
                    Text.number(operations / Objects.requireNonNull(plain.get(shape)), 3),
                    Text.number(operations / numPy, 3),
                    Text.percent(numPy / time));
        });
        bench.report(
                "Matrix product",
                "GFLOP/s on one thread, for rows x inner x columns; medians of JMH's iterations. NumPy's figure includes"
                        + " the cost of a call from Python, which counts on the smallest shapes.",
                products);

        Table others = new Table("Kernel", best, "Kernels: plain");
        Map<String, Double> plainOthers = nanoseconds(bench, Elementwise.class);
        nanoseconds(bench, Elementwise.class, VECTOR_FLAGS)
                .forEach((name, time) -> others.row(
                        name, Text.number(time, 3), Text.number(Objects.requireNonNull(plainOthers.get(name)), 3)));
        bench.report("Other kernels", "Nanoseconds for an entry of a 64 x 64 matrix.", others);
    }

    /** The median time of an operation, by the shape or else the method's name. */
    private static Map<String, Double> nanoseconds(Bench bench, Class<?> benchmarks, String... jvmFlags)
            throws RunnerException {
        TimeValue iteration = TimeValue.milliseconds(400);
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(benchmarks.getName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .jvmArgs(jvmFlags)
                        // Until the second compiler has run, vector code is a hundred times slower.
                        .warmupIterations(bench.size(6, 4))
                        .warmupTime(iteration)
                        .measurementIterations(bench.size(5, 1))
                        .measurementTime(iteration)
                        .shouldFailOnError(true)
                        .output(bench.file("jmh.log").toString())
                        .build())
                .run();
        Map<String, Double> times = new LinkedHashMap<>();
        for (RunResult result : results) {
            times.put(
                    Objects.requireNonNullElse(
                            result.getParams().getParam("shape"),
                            result.getPrimaryResult().getLabel()),
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        return times;
    }
}
