package org.sepnmf.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.cli.result.ColumnWalk;
import org.sepnmf.cli.result.ComponentWording;
import org.sepnmf.cli.result.InputColumns;
import org.sepnmf.cli.result.Largest;
import org.sepnmf.cli.result.Terms;
import org.sepnmf.cli.spectra.Identification;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;
import org.sepnmf.lab.score.Angles;

/** The part of a report that shows the answer: W, H and what they leave unexplained. */
public final class FactorSections {
    // These bound the size of the page, whatever the size of the data.
    private static final int MOST_COMPONENTS = 28;
    private static final int MOST_POINTS = 2000;
    private static final int MOST_CELLS_IN_A_MAP = 160_000;
    private static final int MOST_CELLS = 1_500_000;

    private static final int LINES_IN_A_CHART = 7;

    private static final int WORST_COLUMNS = 8;

    /** The degrees from which two curves can be told apart on a page. */
    private static final double VISIBLE = 2;

    private final Factors factors;
    private final Terms terms;

    private final Dataset dataset;
    private final int drawn;
    private final Grid grid;

    public FactorSections(Factors factors, Terms terms) {
        this.factors = factors;
        this.terms = terms;
        dataset = factors.data().dataset();
        drawn = Math.min(factors.w().columns(), MOST_COMPONENTS);
        grid = terms == Terms.SCENE
                ? Grid.within(dataset.image().orElseThrow(), Math.min(MOST_CELLS_IN_A_MAP, MOST_CELLS / (drawn + 1)))
                : Grid.ofSequence(dataset.matrix().columns(), MOST_POINTS);
    }

    /** With a library's matches, if there are any. */
    public void addTo(Page page, Optional<Identification> matches) {
        if (terms != Terms.CORPUS) {
            addComponents(page);
            factors.alternative().ifPresent(other -> addAlternative(page, other));
            matches.ifPresent(found -> addMatches(page, found));
            if (terms == Terms.TABLE) {
                addFractions(page);
            }
            addAbundances(page);
        }
        addResiduals(page);
    }

    private void addComponents(Page page) {
        Matrix w = factors.data().restoreRows(factors.w());
        List<Chart> charts = overRows(
                IntStream.range(0, drawn).mapToObj(w::column).toArray(double[][]::new), factors.names(), false);
        String cut = drawn < w.columns() ? " Only the first " + drawn + " are drawn." : "";
        page.section(
                        "The " + terms.component() + "s (W)",
                        "Each curve is one " + terms.component() + ": " + factors.origin() + "." + cut
                                + Grid.ofSequence(w.rows(), MOST_POINTS).remark()
                                + " Drag to zoom, and double-click to go back.")
                .figures(charts);
    }

    private void addAlternative(Page page, Matrix alternative) {
        List<Chart> charts = new ArrayList<>();
        for (int k = 0; k < drawn; k++) {
            double[] ours = factors.w().column(k);
            double[] other = alternative.column(k);
            double angle = Angles.spectral(ours, other);
            double factor = length(ours) / length(other);
            if (angle > VISIBLE && factor > 0 && Double.isFinite(factor)) {
                Matrix both = factors.data()
                        .restoreRows(Matrix.ofColumns(
                                ours,
                                Arrays.stream(other)
                                        .map(value -> factor * value)
                                        .toArray()));
                charts.addAll(overRows(
                        new double[][] {both.column(0), both.column(1)},
                        List.of(factors.names().get(k), "the other answer (" + Text.number(angle, 2) + "°)"),
                        true));
            }
        }
        if (!charts.isEmpty()) {
            page.section(
                            "Another answer",
                            "From other points, these " + terms.component()
                                    + "s come out differently. The table above says how far each may be off in all. ")
                    .figures(charts);
        }
    }

    private static double length(double[] values) {
        return Arrays.stream(values).reduce(0, Math::hypot);
    }

    private void addFractions(Page page) {
        page.section(
                        "The fractions",
                        "Those of a column sum to one. They are "
                                + ComponentWording.scales(factors.amounts().scales(), terms) + "." + grid.remark())
                .figures(overColumns(
                        "fraction",
                        grid.means(factors.amounts().fractions(), drawn, factors.data()::hasGap),
                        factors.names()));
    }

    /** Curves with a value for each column. */
    private List<Chart> overColumns(String yLabel, double[][] means, List<String> names) {
        List<String> labels = dataset.columnLabels();
        return named(
                charts(columnTitle(), yLabel, grid.starts(), means, names, Chart.Style.of(means, grid, labels), false),
                grid,
                labels);
    }

    private void addMatches(Page page, Identification found) {
        Matrix w = factors.data().restoreRows(factors.w());
        Table others = new Table(terms.component(), "best match", "runners-up");
        List<Chart> charts = new ArrayList<>();
        for (int k = 0; k < drawn; k++) {
            Identification.Match best = found.best(k);
            String ours = terms.column() + " "
                    + InputColumns.name(dataset, factors.picks().get(k));
            charts.addAll(overRows(new double[][] {w.column(k), best.curve()}, List.of(ours, best.describe()), true));
            others.row(
                    ours,
                    best.describe(),
                    found.matches().get(k).stream()
                            .skip(1)
                            .map(Identification.Match::describe)
                            .collect(Collectors.joining("; ")));
        }
        page.section(
                        "What they look like",
                        "Over each curve is the library's nearest spectrum, dashed and scaled to fit. A small angle makes a name likely, not sure: compare the features, and see the runners-up.")
                .table(others)
                .figures(charts);
    }

    /** Curves with a value for each row, over the wavelengths if there are any. */
    private List<Chart> overRows(double[][] curves, List<String> names, boolean compared) {
        Grid rows = Grid.ofSequence(curves[0].length, MOST_POINTS);
        double[][] y = rows.means(Matrix.ofRows(curves), curves.length, row -> Double.isNaN(curves[0][row]));
        if (dataset.wavelengths().isEmpty()) {
            return named(
                    charts(
                            terms.row(),
                            "value",
                            rows.starts(),
                            y,
                            names,
                            Chart.Style.of(y, rows, dataset.rowLabels()),
                            compared),
                    rows,
                    dataset.rowLabels());
        }
        double[] x = IntStream.range(0, rows.width())
                .mapToDouble(cell -> dataset.wavelengths().get(cell * rows.step()))
                .toArray();
        return charts(
                dataset.axisTitle().orElse(terms == Terms.SCENE ? "wavelength" : "position"),
                "value",
                x,
                y,
                names,
                Chart.Style.LINE,
                compared);
    }

    private void addAbundances(Page page) {
        double[][] means = grid.means(factors.amounts().h(), drawn, factors.data()::hasGap);
        if (terms == Terms.SCENE) {
            page.section(
                            "Where each material is (H)",
                            "Yellow is much of it and purple is none; 1 is as much as in its curve above."
                                    + (factors.picks().isEmpty()
                                            ? ""
                                            : " The red ring marks the chosen pixel, at (line, sample).")
                                    + missing() + grid.remark())
                    .figures(IntStream.range(0, drawn)
                            .mapToObj(k -> new Heatmap(
                                    caption(k),
                                    grid,
                                    means[k],
                                    factors.picks().stream().skip(k).limit(1).toList()))
                            .toList());
            return;
        }
        List<Chart> charts = overColumns("amount", means, factors.names());
        String hint = grid.step() > 1 ? " If the columns are pixels, --shape LINESxSAMPLES draws maps." : "";
        page.section(
                        "How much of each is in every column (H)",
                        "A column is close to the sum of the curves of W, each times its amount here." + grid.remark()
                                + hint)
                .figures(charts);
    }

    private void addResiduals(Page page) {
        double[] means = grid.means(factors.residuals(), 1, factors.data()::hasGap)[0];
        Figure figure;
        String reading;
        if (terms == Terms.SCENE) {
            figure = new Heatmap(
                    "Residual",
                    grid,
                    means,
                    factors.outliers().stream().limit(MOST_POINTS).toList());
            reading = "Even speckle is noise; a bright patch may be one more material."
                    + (factors.outliers().isEmpty() ? "" : " Rings mark the outliers.");
        } else if (terms == Terms.CORPUS) {
            // The order of a vocabulary means nothing.
            double[] sizes = new double[dataset.matrix().columns()];
            ColumnWalk.forEach(factors.residuals(), (word, size) -> sizes[word] = -size[0]);
            Arrays.sort(sizes);
            double[] places = DoubleStream.iterate(1, place -> place <= sizes.length, place -> Math.ceil(1.02 * place))
                    .toArray();
            figure = new Chart("", "words, from the worst fitted", "residual")
                    .logX()
                    .series(
                            "residual",
                            Chart.Style.LINE,
                            places,
                            DoubleStream.of(places)
                                    .map(place -> -sizes[(int) place - 1])
                                    .toArray());
            reading = "Frequent words that belong to no topic lead.";
        } else {
            figure = overColumns("residual", new double[][] {means}, List.of("residual"))
                    .get(0);
            reading = "A peak may be an outlier, or one more " + terms.component() + ".";
        }
        page.section(
                        "What the mixtures miss",
                        "How far each " + terms.column() + " lies from its mixture, as a Euclidean distance. " + reading
                                + factors.caveat() + (terms == Terms.CORPUS ? "" : grid.remark()))
                .beside(figure, "The " + terms.column() + "s that fit worst", worstColumns());
    }

    private Table worstColumns() {
        Largest worst = new Largest(WORST_COLUMNS);
        ColumnWalk.forEach(factors.residuals(), (column, size) -> worst.offer(column, size[0]));
        List<Largest.Entry> entries = worst.entries();
        return InputColumns.table(
                dataset,
                terms,
                worst.columns(),
                List.of("residual"),
                k -> List.of(Text.number(entries.get(k).value(), 3)));
    }

    /**
     * The series in as many charts as keep the colours apart.
     *
     * @param compared whether all but the first are dashed
     */
    private static List<Chart> charts(
            String xLabel,
            String yLabel,
            double[] x,
            double[][] y,
            List<String> names,
            Chart.Style style,
            boolean compared) {
        List<Chart> charts = new ArrayList<>();
        for (int k = 0; k < y.length; k++) {
            if (k % LINES_IN_A_CHART == 0) {
                charts.add(new Chart("", xLabel, yLabel));
            }
            charts.get(charts.size() - 1)
                    .series(
                            names.get(k),
                            compared && k > 0 && style != Chart.Style.DOTS ? Chart.Style.DASHED : style,
                            x,
                            y[k]);
        }
        return charts;
    }

    private static List<Chart> named(List<Chart> charts, Grid axis, List<String> labels) {
        if (axis.step() == 1) {
            charts.forEach(chart -> chart.xNames(labels));
        }
        return charts;
    }

    /** Where columns are averaged, the axis shows their indices and not their labels. */
    private String columnTitle() {
        return dataset.columnTitle().filter(title -> grid.step() == 1).orElse(terms.column());
    }

    private String caption(int component) {
        return factors.names().get(component)
                + factors.picks().stream()
                        .skip(component)
                        .findFirst()
                        .map(column -> " at (" + grid.image().line(column) + ", "
                                + grid.image().sample(column) + ")")
                        .orElse("");
    }

    private String missing() {
        return factors.data().gapCount() > 0 ? " Hatching is missing data." : "";
    }
}
