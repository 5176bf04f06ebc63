package org.sepnmf.io.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.io.content.Names;
import org.sepnmf.io.table.Row.Cell;

/** What a header says of the columns that are no measurements: coordinates, and the annotations of genes. */
final class Roles {
    private static final int MOST_KEYS = 8;

    private Roles() {}

    /** The cells of a header that hold a run of numbers, if it has keys before or after them. */
    private record Span(int from, int to) {
        static Span of(Row row, NumberCells columns) {
            int from = columns.from();
            int to = columns.to();
            while (from < to && row.cell(from) != Cell.NUMBER) {
                from++;
            }
            while (to > from && row.cell(to - 1) != Cell.NUMBER) {
                to--;
            }
            return new Span(from, to);
        }

        IntStream keys(NumberCells columns) {
            return IntStream.concat(IntStream.range(columns.from(), from), IntStream.range(to, columns.to()));
        }
    }

    /** Whether a row is wavelengths, beside two or more cells that are empty or name coordinates. */
    static boolean isKeyedHeader(Row row, NumberCells columns, List<Row> below) {
        Span run = Span.of(row, columns);
        int[] keys = run.keys(columns).toArray();
        double[] line = Arrays.copyOfRange(row.values(), run.from(), run.to());
        if (keys.length < 2 || keys.length > MOST_KEYS || line.length < 3 || !AxisGuess.isOrdered(line)) {
            return false;
        }
        if (!named(IntStream.of(keys), row).isEmpty()) {
            return true;
        }
        return IntStream.of(keys)
                        .allMatch(cell -> row.cell(cell) == Cell.EMPTY
                                && below.stream().allMatch(other -> other.cell(cell) == Cell.NUMBER))
                && AxisGuess.of(
                                line,
                                below.stream()
                                        .map(other -> Arrays.copyOfRange(other.values(), run.from(), run.to()))
                                        .toList())
                        != AxisGuess.DATA;
    }

    /** The cells that place each row, as {@link TablePlan#coordinates()} lists them; none unless the table is a map. */
    static List<Integer> coordinates(Row header, NumberCells columns, List<Row> body) {
        if (isKeyedHeader(header, columns, body)) {
            Span run = Span.of(header, columns);
            return Stream.concat(
                            named(run.keys(columns), header).stream(),
                            run.keys(columns).boxed())
                    .distinct()
                    .toList();
        }
        int from = columns.from();
        int to = columns.to();
        while (from < to
                && (Names.direction(header.text(from)).isPresent()
                        || (from == columns.from() && Names.isLabel(header.text(from), header.text(from + 1))))) {
            from++;
        }
        while (to > from && Names.direction(header.text(to - 1)).isPresent()) {
            to--;
        }
        Span rest = new Span(from, to);
        List<Integer> named = named(rest.keys(columns), header);
        // Samples may be called x and y too, but on a grid one of the two repeats, and no place does.
        boolean grid = to - from >= 3
                && named.stream()
                        .anyMatch(cell -> 2
                                        * body.stream()
                                                .mapToDouble(row -> row.values()[cell])
                                                .distinct()
                                                .count()
                                <= body.size())
                && body.stream()
                                .map(row -> rest.keys(columns)
                                        .mapToObj(cell -> row.values()[cell])
                                        .toList())
                                .distinct()
                                .count()
                        == body.size();
        return grid
                ? Stream.concat(named.stream(), rest.keys(columns).boxed())
                        .distinct()
                        .toList()
                : List.of();
    }

    /** The cells named for y and for x, if there are both. */
    private static List<Integer> named(IntStream cells, Row header) {
        Map<Character, Integer> byDirection = new HashMap<>();
        cells.forEach(cell ->
                Names.direction(header.text(cell)).ifPresent(direction -> byDirection.putIfAbsent(direction, cell)));
        return byDirection.containsKey('x') && byDirection.containsKey('y')
                ? List.of(byDirection.get('y'), byDirection.get('x'))
                : List.of();
    }

    /** In a table of genes, the numbers without the annotations before and after them. */
    static NumberCells withoutAnnotations(Row header, NumberCells columns) {
        int gene = IntStream.range(0, columns.width())
                .filter(cell -> Names.isOfGenes(header.text(cell)))
                .findFirst()
                .orElse(-1);
        IntPredicate annotates =
                cell -> Names.isAnnotation(header.text(cell)) || NumberCells.isText(columns.body(), cell);
        // With no name for the genes, it takes several for their places: "length" and "width" may be data.
        if (gene < 0
                && IntStream.range(0, columns.width())
                                .filter(cell -> Names.isAnnotation(header.text(cell)))
                                .count()
                        < (columns.hasLeadingLabel() ? 3 : 4)) {
            return columns;
        }
        int from = columns.from();
        int to = columns.to();
        while (from < to && annotates.test(from)) {
            from++;
        }
        while (to > from && annotates.test(to - 1)) {
            to--;
        }
        return to - from < 2
                ? columns
                : columns.between(
                        from,
                        to,
                        columns.label() >= 0 || gene < 0 || (gene >= from && gene < to) ? columns.label() : gene);
    }
}
