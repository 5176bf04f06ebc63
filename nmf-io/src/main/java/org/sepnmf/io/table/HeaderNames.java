package org.sepnmf.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sepnmf.io.content.Names;
import org.sepnmf.io.table.Row.Cell;

/** The name of each column of a table. */
final class HeaderNames {
    private HeaderNames() {}

    /** @param before the rows above the header */
    static List<String> of(Row header, List<Row> before, NumberCells columns) {
        // R writes no cell above the row labels.
        int shift = columns.isOneShort(header) && columns.hasLeadingLabel() ? 1 : 0;
        List<String> names = new ArrayList<>();
        for (int cell = -shift; names.size() < columns.width(); cell++) {
            names.add(cell < 0 ? "" : TableWriter.unguarded(header.text(cell)));
        }
        if (header.marked()) {
            names.set(0, names.get(0).replaceFirst("^[#%] ", ""));
        }
        // Above pairs of wavelength and value, a line may name each pair.
        int above = before.size() - 1;
        for (int cell = 0; above >= 0 && cell + 1 < names.size() && Names.isAxis(names.get(cell)); cell += 2) {
            Row pairs = before.get(above);
            if (pairs.size() >= columns.width()
                    && pairs.cell(cell) != Cell.EMPTY
                    && pairs.cell(cell + 1) == Cell.EMPTY
                    && columns.width() > 2) {
                names.set(cell + 1, pairs.text(cell));
            }
        }
        return names;
    }

    /** A comment right above the numbers with a marked name for each column, however it is spaced. */
    static List<String> inComment(List<Row> before, NumberCells columns) {
        List<String> names = before.isEmpty()
                ? List.of()
                : Stream.of(before.get(before.size() - 1).texts())
                        .filter(text -> !text.isEmpty())
                        .toList();
        return names.size() == columns.width()
                        && names.size() > 1
                        && names.stream().allMatch(name -> name.matches("#\\w.*"))
                ? names.stream().map(name -> name.substring(1)).toList()
                : List.of();
    }
}
