package org.sepnmf.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;

/** Whole processes that have no peer: they must finish, certified, in a given heap. */
public final class Jobs {
    private static final String MEMORY = " Memory is the peak resident set, which includes the mapped input.";
    private static final String DIRICHLET = "Dirichlet data with dense noise at 0.1 and rank 10";

    private Jobs() {}

    public static void scaling(Bench bench) {
        CommandRunner launcher = new CommandRunner(bench);
        int least = bench.size(10_000, 100);
        growth(
                bench,
                "Scaling",
                DIRICHLET + ", both given.",
                "2g",
                "--rank 10 --noise 0.1",
                least,
                launcher::dirichlet);
        growth(
                bench,
                "Scaling in the rows",
                "Dirichlet data with dense noise at 0.1 and rank 5.",
                "512m",
                "--rank 5",
                least / 5,
                rows -> launcher.generate(
                        "tall.npy", "--model dirichlet-dense --noise 0.1 --rank 5 --columns 200 --rows " + rows));
    }

    /** Runs on inputs of the least size, and of ten and a hundred times that. */
    private static void growth(
            Bench bench, String heading, String data, String heap, String options, int least, IntFunction<Path> input) {
        CommandRunner launcher = new CommandRunner(bench);
        Table table = new Table("Size", "Status", "Gap", "Seconds", "Growth", "Solve alone", "Growth", "MB", "Growth");
        double[] previous = {Double.NaN, Double.NaN, Double.NaN};
        for (int size = least; size <= 100 * least; size *= 10) {
            CommandRunner.Run run = launcher.factorize(input.apply(size), heap, options);
            double[] now = {run.seconds(), run.solveSeconds(), run.process().peakMegabytes()};
            Object[] cells = {run.shape(), run.status(), run.gap(), "", "", "", "", "", ""};
            for (int k = 0; k < now.length; k++) {
                cells[3 + 2 * k] = Text.number(now[k], 3);
                cells[4 + 2 * k] = Text.number(now[k] / previous[k], 2);
            }
            table.row(cells);
            previous = now;
        }
        bench.report(heading, data + " The whole process, with -Xmx" + heap + "." + MEMORY, table);
    }

    public static void cube(Bench bench) throws IOException {
        CommandRunner launcher = new CommandRunner(bench);
        int side = bench.size(1840, 60);
        Path cube = launcher.generate("cube.img", "--model scene --rows 160 --rank 6 --shape " + side + "x" + side);
        report(
                bench,
                "A cube larger than the heap",
                "An ENVI scene of " + Text.number(Files.size(cube) / 1e9, 3) + " GB, of rank 6 at 30 dB.",
                cube,
                List.of("--rank 6 --out result --format envi"));
    }

    public static void models(Bench bench) {
        // The noise has an l1 norm of at most 0.1 in a column, and about 0.073 on average. The other levels are the
        // same
        // noise in their norms.
        int columns = bench.size(5000, 200);
        report(
                bench,
                "Other models",
                DIRICHLET + ".",
                new CommandRunner(bench).dirichlet(columns),
                List.of(
                        "--rank 10 --model hottopixx --noise 0.1",
                        "--rank 10 --norm 2 --noise 0.018",
                        "--rank 10 --norm frobenius --noise " + Text.number(0.013 * Math.sqrt(columns), 2)));
    }

    public static void orTools(Bench bench) {
        report(
                bench,
                "OR-Tools through the working set",
                DIRICHLET + ".",
                new CommandRunner(bench).dirichlet(bench.size(2000, 200)),
                List.of("--rank 10 --noise 0.1 --backend ortools", "--rank 10 --noise 0.1 --backend admm"));
    }

    public static void corpus(Bench bench) {
        report(
                bench,
                "A corpus",
                "The KOS blog entries, as documents x words.",
                bench.data("text/docword.kos.txt"),
                List.of("--rank 10", "--rank 10 --method spa"));
    }

    private static void report(Bench bench, String heading, String data, Path input, List<String> variants) {
        CommandRunner launcher = new CommandRunner(bench);
        Table table = new Table("Size", "Options", "Status", "Gap", "Seconds", "Solve alone", "MB");
        for (String options : variants) {
            CommandRunner.Run run = launcher.factorize(input, "1g", options);
            table.row(
                    run.shape(),
                    "`" + options + "`",
                    run.status(),
                    run.gap(),
                    Text.number(run.seconds(), 3),
                    Text.number(run.solveSeconds(), 3),
                    Text.number(run.process().peakMegabytes(), 3));
        }
        bench.report(heading, data + " The whole process, with a 1 GB heap." + MEMORY, table);
    }
}
