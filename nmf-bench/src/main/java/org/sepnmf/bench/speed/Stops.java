package org.sepnmf.bench.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;

/** How soon a process ends once it is told to. */
public final class Stops {
    private Stops() {}

    public static void run(Bench bench) {
        CommandRunner launcher = new CommandRunner(bench);
        int high = bench.size(500, 20);
        Path square = launcher.generate(
                "square.npy",
                "--model dirichlet-dense --noise 0.1 --columns 3000 --rows " + (high + 100) + " --rank " + high);
        Path flat = launcher.generate(
                "flat.npy",
                "--model dirichlet-dense --noise 0.1 --columns 3000 --rows 200 --rank " + bench.size(150, 20));
        Path wide = launcher.dirichlet(bench.size(1_000_000, 2000));
        Table table = new Table("Size", "Options", "Signals", "Stopped", "Longest wait");
        add(bench, table, launcher, square, "--rank " + high);
        add(bench, table, launcher, square, "--rank " + high + " --method spa");
        add(bench, table, launcher, square, "--rank " + high + " --noise 0.1");
        add(bench, table, launcher, flat, "--rank " + bench.size(150, 20));
        add(bench, table, launcher, wide, "--rank 10 --refine");
        add(bench, table, launcher, wide, "--rank 10 --noise 0.1");
        bench.report(
                "Stops",
                "Seconds from SIGTERM to the end of the process, with no files to write. It is sent later and later, until the run ends first.",
                table);
    }

    private static void add(Bench bench, Table table, CommandRunner launcher, Path input, String options) {
        List<Double> waits = new ArrayList<>();
        String shape = "";
        int stopped = 0;
        for (double after = 1; after <= bench.size(20, 1); after *= 2) {
            CommandRunner.Run run = launcher.stopped(input, options, after);
            if (run.seconds() < after) {
                break;
            }
            waits.add(run.seconds() - after);
            shape = run.status().isEmpty() ? shape : run.shape();
            stopped += run.status().equals("limit") ? 1 : 0;
            bench.log(options + " after " + Text.number(after, 2) + " s: " + Text.number(run.seconds() - after, 2)
                    + " s, " + run.result().path("warnings"));
        }
        table.row(
                shape,
                "`" + options + "`",
                waits.size(),
                stopped,
                Text.number(waits.stream().mapToDouble(wait -> wait).max().orElse(Double.NaN), 2));
    }
}
