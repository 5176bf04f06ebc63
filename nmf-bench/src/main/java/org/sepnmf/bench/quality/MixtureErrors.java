package org.sepnmf.bench.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Problem;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.lab.score.Matching;

/** The refined default on real mixtures as their users hold them, beside the figures that come with them. */
public final class MixtureErrors {
    private static final List<String> TITLES = List.of(
            "Data",
            "Rank",
            "Pure",
            "Ours",
            "Released",
            "That, transposed",
            "Two-sided sketch",
            "scikit-learn",
            "MCR-ALS, samples",
            "MCR-ALS, channels",
            "Minimum volume");

    /** Where mixtures.json has the columns that follow ours. */
    private static final List<String> FIGURES = List.of(
            "/released",
            "/releasedTurned",
            "/sketch",
            "/peers/sklearn",
            "/peers/mcrSamples",
            "/peers/mcrChannels",
            "/peers/minVolume");

    private record Row(MixtureSet set, Factorization answer, List<Double> errors) {}

    private MixtureErrors() {}

    public static void run(Bench bench) {
        List<Row> rows = MixtureSet.all(bench.mixtures()).parallelStream()
                .map(set -> row(
                        set,
                        Contender.ENGINE.factorize(
                                set.problem().withRefinement(true), Contender.OPTIONS.withSeed(bench.seed()))))
                .toList();
        Table table = new Table(TITLES);
        rows.forEach(row -> table.row(cells(
                row.set.name(),
                row.set.rank(),
                row.answer.pureSide().name().toLowerCase(Locale.ROOT),
                row.errors::get)));
        table.row(means(rows, "scene", MixtureSet::isScene));
        table.row(means(rows, "table", set -> !set.isScene()));
        table.row(means(rows, "set", set -> true));
        bench.report(
                "Mixtures",
                "The mean angle in degrees to the true spectra, the true amounts, or both, given the rank and refinement."
                        + " The columns after ours are from mixtures.json.",
                table);
        reportFractions(bench, rows);
        reportCoverage(bench, rows);
    }

    private static Row row(MixtureSet set, Factorization answer) {
        return new Row(
                set,
                answer,
                DoubleStream.concat(
                                DoubleStream.of(set.error(answer.w(), answer.h())),
                                FIGURES.stream().mapToDouble(set::figure))
                        .boxed()
                        .toList());
    }

    private static Object[] means(List<Row> rows, String noun, Predicate<MixtureSet> counts) {
        List<Row> group = rows.stream().filter(row -> counts.test(row.set)).toList();
        return cells(
                "Geometric mean of " + Text.count(group.size(), noun),
                "",
                "",
                k -> SuiteSet.geometricMean(group.stream().mapToDouble(row -> row.errors.get(k))));
    }

    private static Object[] cells(String name, Object rank, String side, IntToDoubleFunction error) {
        return Stream.concat(
                        Stream.of(name, rank, side),
                        IntStream.rangeClosed(0, FIGURES.size())
                                .mapToDouble(error)
                                .mapToObj(Contender::degrees))
                .toArray();
    }

    private static void reportFractions(Bench bench, List<Row> rows) {
        Table table = new Table(
                "Data", "Ours", "With one standard", "Released", "Two-sided sketch", "That, with one standard");
        List<double[]> all = new ArrayList<>();
        for (Row row : rows.stream().filter(row -> row.set.hasFractions()).toList()) {
            Problem calibrated = row.set.problem().withCompositions(row.set.standard(row.answer.h()));
            double[] errors = {
                row.set.fractionsError(row.answer),
                row.set.fractionsError(Contender.REFINED.solve(calibrated, Contender.OPTIONS.withSeed(bench.seed()))),
                row.set.figure("/fractions/released"),
                row.set.figure("/fractions/sketch"),
                row.set.figure("/fractions/sketchCalibrated")
            };
            all.add(errors);
            table.row(fractions(row.set.name(), k -> errors[k]));
        }
        table.row(fractions(
                "Geometric mean", k -> SuiteSet.geometricMean(all.stream().mapToDouble(errors -> errors[k]))));
        bench.report(
                "Fractions",
                "The RMSE, where the true amounts are fractions. The release's are H over its sum.",
                table);
    }

    private static Object[] fractions(String name, IntToDoubleFunction error) {
        return Stream.concat(
                        Stream.of(name),
                        IntStream.range(0, 5).mapToDouble(error).mapToObj(MixtureErrors::fraction))
                .toArray();
    }

    private static void reportCoverage(Bench bench, List<Row> rows) {
        Table table =
                new Table("Stated figure", "Components", "Error within twice it", "Its median over the median error");
        for (boolean both : new boolean[] {false, true}) {
            List<double[]> pairs = rows.stream()
                    .flatMap(row -> row.set.truth("W").stream()
                            .flatMap(truth -> Matching.of(row.answer.w(), truth).pairs().stream())
                            .map(pair -> new double[] {pair.angle(), stated(row.answer, pair.found(), both)}))
                    .toList();
            table.row(
                    both ? "The larger of that and the ambiguity" : "The uncertainty",
                    pairs.size(),
                    EvidenceCheck.share(pairs, pair -> pair[0] <= 2 * pair[1]),
                    Text.number(EvidenceCheck.median(pairs, 1) / EvidenceCheck.median(pairs, 0), 2));
        }
        bench.report("Stated figures", "Over the sets that have true spectra.", table);
    }

    static double stated(Factorization answer, int k, boolean withAmbiguity) {
        return Math.max(
                answer.components().get(k).uncertainty().orElse(0),
                withAmbiguity ? answer.ambiguities().get(k).orElse(0) : 0);
    }

    static String fraction(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }
}
