package org.sepnmf.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.cli.report.Chart.Style;
import org.sepnmf.cli.result.Columns;
import org.sepnmf.cli.result.Largest;
import org.sepnmf.cli.result.Run;
import org.sepnmf.cli.result.Terms;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;

/** The part of a report that shows the answer: W, H and what they leave unexplained. */
final class FactorSections {
    // These bound the size of the page, whatever the size of the data.
    private static final int MOST_COMPONENTS = 28;
    private static final int MOST_POINTS = 2000;
    private static final int MOST_CELLS_IN_A_MAP = 160_000;
    private static final int MOST_CELLS = 1_500_000;

    private static final int LINES_IN_A_CHART = 7;

    private static final int WORST_COLUMNS = 8;

    private final Run run;
    private final Terms terms;
    private final Factorization answer;
    private final Dataset dataset;
    private final int drawn;
    private final Grid grid;

    FactorSections(Run run, Terms terms) {
        this.run = run;
        this.terms = terms;
        answer = run.answer();
        dataset = run.data().dataset();
        drawn = Math.min(answer.rank(), MOST_COMPONENTS);
        grid = terms == Terms.SCENE
                ? Grid.within(dataset.image().orElseThrow(), Math.min(MOST_CELLS_IN_A_MAP, MOST_CELLS / (drawn + 1)))
                : Grid.ofSequence(dataset.matrix().columns(), MOST_POINTS);
    }

    void addTo(Page page) {
        if (terms != Terms.CORPUS) {
            addComponents(page);
            addAbundances(page);
        }
        addResiduals(page);
    }

    private void addComponents(Page page) {
        Matrix w = run.data().restoreRows(answer.w());
        Grid rows = Grid.ofSequence(w.rows(), MOST_POINTS);
        Matrix lines =
                Matrix.ofRows(IntStream.range(0, drawn).mapToObj(w::column).toArray(double[][]::new));
        double[][] y = rows.means(lines, drawn, row -> Double.isNaN(lines.get(0, row)));
        List<Chart> charts;
        if (dataset.wavelengths().isEmpty()) {
            charts = charts(terms.row(), "value", rows.starts(), y);
            nameAxis(charts, rows, dataset.rowLabels());
        } else {
            double[] x = IntStream.range(0, rows.width())
                    .mapToDouble(cell -> dataset.wavelengths().get(cell * rows.step()))
                    .toArray();
            String axis = dataset.axisTitle().orElse(terms == Terms.SCENE ? "wavelength" : "position");
            charts = charts(axis, "value", x, y);
        }
        String source = answer.refined()
                ? "the average of the " + terms.column() + "s that are nearly pure in it"
                : "the " + terms.column() + " that was chosen for it";
        String cut = drawn < answer.rank() ? " Only the first " + drawn + " are drawn." : "";
        page.section(
                        "The " + terms.component() + "s (W)",
                        "Each curve is one " + terms.component() + ": " + source + "." + cut + rows.remark()
                                + " Drag to zoom, and double-click to go back.")
                .figures(charts);
    }

    private void addAbundances(Page page) {
        double[][] means = grid.means(answer.h(), drawn, run.data()::hasGap);
        if (terms == Terms.SCENE) {
            page.section(
                            "Where each material is (H)",
                            "Yellow is much of it and purple is none; 1 is as much as in its curve above. The red ring"
                                    + " marks the chosen pixel, at (line, sample)." + missing() + grid.remark())
                    .figures(IntStream.range(0, drawn)
                            .mapToObj(k -> new Heatmap(
                                    caption(k), grid, means[k], answer.columns().subList(k, k + 1)))
                            .toList());
            return;
        }
        List<Chart> charts = charts("column", "amount", grid.starts(), means);
        nameAxis(charts, grid, dataset.columnLabels());
        String hint = grid.step() > 1 ? " If the columns are pixels, --shape LINESxSAMPLES draws maps." : "";
        page.section(
                        "How much of each is in every column (H)",
                        "A column is close to the sum of the curves above, each times its amount here." + grid.remark()
                                + hint)
                .figures(charts);
    }

    private void addResiduals(Page page) {
        double[] means = grid.means(answer.residuals(), 1, run.data()::hasGap)[0];
        Figure figure;
        String reading;
        if (terms == Terms.SCENE) {
            figure = new Heatmap(
                    "Residual",
                    grid,
                    means,
                    answer.outliers().stream().limit(MOST_POINTS).toList());
            reading = "Even speckle is noise; a bright patch may be one more material."
                    + (answer.outliers().isEmpty() ? "" : " Rings mark the outliers.");
        } else {
            Chart chart =
                    new Chart("", terms.column(), "residual").series("residual", Style.LINE, grid.starts(), means);
            nameAxis(List.of(chart), grid, dataset.columnLabels());
            figure = chart;
            reading = "A peak may be an outlier, or one more " + terms.component() + ".";
        }
        page.section(
                        "What the mixtures miss",
                        "How far each " + terms.column() + " lies from its mixture, as a Euclidean distance. " + reading
                                + (run.warnings().stream()
                                                .anyMatch(warning -> warning.code() == Diagnostic.Code.NOISY_ROWS)
                                        ? " Here the noisy " + terms.row()
                                                + "s make most of it and may hide that, so go by the warnings above."
                                        : "")
                                + grid.remark())
                .beside(figure, "The " + terms.column() + "s that fit worst", worstColumns());
    }

    private Table worstColumns() {
        Largest worst = new Largest(WORST_COLUMNS);
        Columns.forEach(answer.residuals(), (column, size) -> worst.offer(column, size[0]));
        List<Largest.Entry> entries = worst.entries();
        return Columns.table(
                dataset,
                worst.columns(),
                List.of("residual"),
                k -> List.of(Text.number(entries.get(k).value(), 3)));
    }

    /** A line for each component, in as many charts as keep the colours apart. */
    private List<Chart> charts(String xLabel, String yLabel, double[] x, double[][] y) {
        List<Chart> charts = new ArrayList<>();
        for (int k = 0; k < drawn; k++) {
            if (k % LINES_IN_A_CHART == 0) {
                charts.add(new Chart("", xLabel, yLabel));
            }
            charts.get(charts.size() - 1).series(name(k), Style.LINE, x, y[k]);
        }
        return charts;
    }

    private static void nameAxis(List<Chart> charts, Grid axis, List<String> labels) {
        if (axis.step() == 1) {
            charts.forEach(chart -> chart.xNames(labels));
        }
    }

    private String name(int component) {
        int column = answer.columns().get(component);
        return (dataset.columnLabels().isEmpty() ? terms.column() + " " : "") + Columns.name(dataset, column);
    }

    private String caption(int component) {
        int column = answer.columns().get(component);
        return name(component) + " at (" + grid.image().line(column) + ", "
                + grid.image().sample(column) + ")";
    }

    private String missing() {
        return run.data().gapCount() > 0 ? " Hatching is missing data." : "";
    }
}
