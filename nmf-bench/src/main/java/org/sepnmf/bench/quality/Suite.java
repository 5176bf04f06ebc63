package org.sepnmf.bench.quality;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.RankProfile;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;

/** The default on the real data sets of the suite, beside the figures that come with them. */
public final class Suite {
    private static final int COLUMNS = 0;
    private static final int REFINED = 1;

    private record Row(SuiteSet set, String status, double[] angles) {}

    private Suite() {}

    /** The two geometric means for the suite in a folder: of the columns, and refined. */
    static double[] means(Path folder) {
        List<Row> rows = rows(folder, Contender.OPTIONS);
        return new double[] {mean(rows, COLUMNS), mean(rows, REFINED)};
    }

    public static void angles(Bench bench) {
        List<Row> rows = rows(bench.suite(), Contender.OPTIONS.withSeed(bench.seed()));
        Table table = new Table(
                "Data",
                "Rank",
                "Status",
                "Columns",
                "Refined",
                "One noise level",
                "That, refined",
                "Best peer",
                "Best columns");
        for (Row row : rows) {
            List<Object> cells = new ArrayList<>(List.of(row.set.name(), row.set.rank(), row.status));
            IntStream.range(0, row.angles.length).forEach(k -> cells.add(Contender.degrees(row.angles[k])));
            table.row(cells.toArray());
        }
        List<Object> means = new ArrayList<>(List.of("Geometric mean", "", ""));
        IntStream.range(0, rows.get(0).angles.length).forEach(k -> means.add(Contender.degrees(mean(rows, k))));
        table.row(means.toArray());
        bench.report(
                "The suite",
                "The mean angle to the truth, in degrees, given the rank alone. The last four columns are from suite.json.",
                table);
    }

    private static List<Row> rows(Path folder, Options options) {
        return SuiteSet.all(folder, "angles").parallelStream()
                .map(set -> row(set, options))
                .toList();
    }

    private static Row row(SuiteSet set, Options options) {
        Problem problem = set.problem();
        Factorization answer = Contender.REFINED.solve(problem, options);
        double bestPeer = StreamSupport.stream(set.recorded().get("peers").spliterator(), false)
                .mapToDouble(JsonNode::asDouble)
                .min()
                .orElseThrow();
        return new Row(set, Text.name(answer.status()), new double[] {
            Contender.angle(Contender.DEFAULT.solve(problem, options), set.truth()),
            Contender.angle(answer, set.truth()),
            set.figure("released"),
            set.figure("releasedRefined"),
            bestPeer,
            set.figure("bestColumns")
        });
    }

    private static double mean(List<Row> rows, int column) {
        return SuiteSet.geometricMean(rows.stream().mapToDouble(row -> row.angles[column]));
    }

    public static void ranks(Bench bench) {
        Table table = new Table("Data", "True rank", "Rank found", "Confidence");
        SuiteSet.all(bench.suite(), "angles").parallelStream()
                .map(set -> {
                    RankProfile profile = Contender.DEFAULT
                            .solve(Problem.of(set.problem().matrix()), Contender.OPTIONS.withSeed(bench.seed()))
                            .rankProfile()
                            .orElseThrow();
                    return new Object[] {set.name(), set.rank(), profile.suggestion(), Text.name(profile.confidence())};
                })
                .forEachOrdered(table::row);
        bench.report("Rank detection on the suite", "With no options.", table);
    }
}
