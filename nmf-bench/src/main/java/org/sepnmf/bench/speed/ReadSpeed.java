package org.sepnmf.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.bench.measure.FinishedProcess;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;

/** Reading files, against NumPy. Each read has a new process, and is timed from inside it. */
public final class ReadSpeed {
    private ReadSpeed() {}

    public static void run(Bench bench) throws IOException {
        CommandRunner launcher = new CommandRunner(bench);
        Table table = new Table("File", "MB", "Ours", "Peer", "Peer's time", "Ours / peer");
        add(bench, table, launcher.dirichlet(bench.size(500_000, 5000)), "np.load", "");
        Path csv = launcher.generate("table.csv", "--rows 50 --columns " + bench.size(49_000, 500));
        add(bench, table, csv, "np.loadtxt", ", delimiter=','");
        bench.report(
                "Reading",
                "Seconds from a new process's first call to the end of one pass over every value, with the file in the"
                        + " system's cache. Ours includes the search for missing data. \"-\" means that NumPy is missing.",
                table);
    }

    private static void add(Bench bench, Table table, Path file, String function, String arguments) throws IOException {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + bench.checkout("nmf-dist/src/main/bin/jvm.options"),
                "-cp",
                System.getProperty("java.class.path"),
                ReadSpeed.class.getName(),
                file.toString());
        String script = "print(timeit.timeit(lambda: " + function + "(sys.argv[1]" + arguments + "), number=1))";
        double ours = bench.median(() -> FinishedProcess.run(bench, java).number(), seconds -> seconds);
        double peer = bench.median(() -> FinishedProcess.numPy(bench, script, file.toString()), seconds -> seconds);
        table.row(
                file.getFileName(),
                Text.number(Files.size(file) / 1e6, 3),
                Text.number(ours, 3),
                function,
                Text.number(peer, 3),
                Text.number(ours / peer, 3));
    }

    /** Prints the seconds to read a file. Opening a binary file only maps it, so the time includes cleaning. */
    public static void main(String[] arguments) {
        long start = System.nanoTime();
        Dataset.read(Path.of(arguments[0])).clean();
        System.out.println((System.nanoTime() - start) / 1e9);
    }
}
