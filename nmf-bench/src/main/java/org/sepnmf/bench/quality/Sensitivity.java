package org.sepnmf.bench.quality;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.bench.measure.FinishedProcess;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;

/** How far the suite's means move when one of the engine's constants is halved or doubled. */
public final class Sensitivity {
    private Sensitivity() {}

    public static void run(Bench bench) throws ReflectiveOperationException {
        Path suite = bench.suite();
        double[] plain = means(bench, suite, List.of());
        // Core exports nothing, so its list is reached by name.
        Class<?> tuning = Class.forName("org.sepnmf.core.tuning.Tuning");
        Object[] constants = tuning.getEnumConstants();
        Table table = new Table("Constant", "Value", "Halved", "Halved, refined", "Doubled", "Doubled, refined");
        for (Object constant : Arrays.copyOf(constants, bench.size(constants.length, 2))) {
            List<Object> cells = new ArrayList<>(List.of(
                    constant.toString(),
                    Text.number((double) tuning.getMethod("value").invoke(constant), 6)));
            for (double factor : new double[] {0.5, 2}) {
                double[] means = means(
                        bench,
                        suite,
                        List.of("-D" + tuning.getMethod("property").invoke(constant) + "=" + factor));
                for (int k = 0; k < means.length; k++) {
                    cells.add(String.format(Locale.ROOT, "%+.1f%%", 100 * (means[k] / plain[k] - 1)));
                }
            }
            bench.log(cells.toString());
            table.row(cells.toArray());
        }
        bench.report(
                "The constants",
                "The change in the suite's geometric mean angles, from " + Contender.degrees(plain[0])
                        + " for the columns and " + Contender.degrees(plain[1]) + " refined.",
                table);
    }

    private static double[] means(Bench bench, Path suite, List<String> properties) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(properties);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Suite.class.getName(), suite.toString()));
        String output = FinishedProcess.run(bench, new ProcessBuilder(command))
                .requireExit(0)
                .output();
        return Arrays.stream(output.strip().split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
