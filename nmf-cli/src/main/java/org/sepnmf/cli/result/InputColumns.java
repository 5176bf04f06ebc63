package org.sepnmf.cli.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;

/** Names the columns of the input. */
public final class InputColumns {
    private InputColumns() {}

    /** A column's label, or else its index. */
    public static String name(Dataset dataset, int column) {
        return dataset.columnLabels().isEmpty()
                ? Integer.toString(column)
                : dataset.columnLabels().get(column);
    }

    /** The warning with the labels or the places of the columns that it names, where the input has any. */
    static Diagnostic located(Dataset dataset, Diagnostic warning) {
        boolean labelled = !dataset.columnLabels().isEmpty();
        if (warning.columns().isEmpty() || (!labelled && dataset.image().isEmpty())) {
            return warning;
        }
        IntFunction<String> name = column -> labelled
                ? name(dataset, column)
                : dataset.image()
                        .map(image -> "(" + image.line(column) + ", " + image.sample(column) + ")")
                        .orElseThrow();
        return new Diagnostic(
                warning.code(),
                warning.message() + (labelled ? " By label: " : " By line and sample: ")
                        + Text.firstOf(warning.columns(), name::apply) + ".",
                warning.columns());
    }

    /** A table with a row for each of these columns: its index, its label and place where known, and further cells. */
    public static Table table(
            Dataset dataset,
            Terms terms,
            List<Integer> columns,
            List<String> headings,
            IntFunction<List<String>> cellsOfRow) {
        boolean labelled = !dataset.columnLabels().isEmpty();
        List<String> all = new ArrayList<>(
                labelled ? List.of("column", terms == Terms.CORPUS ? "word" : "label") : List.of("column"));
        dataset.image().ifPresent(image -> all.addAll(List.of("line", "sample")));
        all.addAll(headings);
        Table table = new Table(all);
        for (int row = 0; row < columns.size(); row++) {
            int column = columns.get(row);
            List<Object> cells = new ArrayList<>(labelled ? List.of(column, name(dataset, column)) : List.of(column));
            dataset.image().ifPresent(image -> cells.addAll(List.of(image.line(column), image.sample(column))));
            table.row(Stream.concat(cells.stream(), cellsOfRow.apply(row).stream())
                    .toArray());
        }
        return table;
    }
}
