package org.sepnmf.cli.result;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sepnmf.cli.terminal.Text;

/** A run in a few lines for the terminal. */
public final class TextSummary {
    private static final int TOP_WORDS = 8;
    private static final int NAME_WIDTH = 10;

    private TextSummary() {}

    /** Prints the summary. With a report, the last line is its path. */
    public static void print(PrintWriter out, RunRecord run, boolean withReport) {
        out.println(Text.printable(run.data().dataset().name()) + ": "
                + RunWording.size(run.data().dataset(), Terms.of(run)));
        out.println();
        if (run.hasColumns()) {
            ComponentWording.table(run, TOP_WORDS).print(out);
            out.println(ComponentWording.legend(run));
            out.println();
        }
        Map<String, String> lines = RunWording.statements(run);
        run.answer()
                .rankProfile()
                .ifPresent(profile -> lines.merge("Rank", profile.explanation(), (a, b) -> a + ". " + b));
        lines.put("Time", seconds(run));
        print(out, lines, run.files(), withReport);
    }

    /** Named lines, and then the files. With a report, that is the last of them. */
    public static void print(PrintWriter out, Map<String, String> statements, List<Path> files, boolean withReport) {
        Map<String, String> lines = new LinkedHashMap<>(statements);
        if (files.isEmpty()) {
            lines.put("Files", "none; --out DIR writes the results and a report");
        } else {
            int count = withReport ? files.size() - 1 : files.size();
            lines.put("Files", files.stream().limit(count).map(Path::toString).collect(joining(", ")));
        }
        if (withReport) {
            lines.put("Report", files.get(files.size() - 1).toAbsolutePath().toString());
        }
        lines.forEach(
                (name, text) -> out.println(name + " ".repeat(NAME_WIDTH - name.length()) + Text.printable(text)));
    }

    private static String seconds(RunRecord run) {
        return Text.number(Text.seconds(run.totalTime()), 2) + " s, of which "
                + Text.number(Text.seconds(run.answer().solveTime()), 2) + " s solving"
                + run.answer().backend().map(id -> " with " + id).orElse("");
    }
}
