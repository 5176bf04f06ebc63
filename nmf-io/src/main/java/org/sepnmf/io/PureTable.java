package org.sepnmf.io;

import java.util.List;
import java.util.Optional;
import org.sepnmf.api.PurePoint;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.table.TableWriter;
import org.sepnmf.io.text.NumberText;

/** The text of {@code pure.csv}: a line for each nearly pure column or row of each component. */
final class PureTable {
    static final String FILE = "pure.csv";

    private PureTable() {}

    /** @param ofRows whether the points are rows of {@code data.matrix()} */
    static String of(CleanData data, List<List<PurePoint>> points, boolean ofRows, List<String> names) {
        Content input = data.dataset().content();
        Axis axis = ofRows ? input.rows() : input.columns();
        int[] rows = data.keptRows();
        Optional<ImageShape> image = data.dataset().image().filter(shape -> !ofRows);
        StringBuilder text = new StringBuilder("component," + (ofRows ? "row" : "column") + ",label,share");
        text.append(image.isPresent() ? ",line,sample\n" : "\n");
        for (int k = 0; k < points.size(); k++) {
            String name = TableWriter.cell(names.isEmpty() ? "component " + k : names.get(k));
            for (PurePoint point : points.get(k)) {
                int index = ofRows ? rows[point.index()] : point.index();
                text.append(name).append(',').append(index).append(',');
                text.append(axis.isNamed() ? TableWriter.label(axis, index) : "");
                text.append(',').append(NumberText.of(point.share()));
                image.ifPresent(shape ->
                        text.append(',').append(shape.line(index)).append(',').append(shape.sample(index)));
                text.append('\n');
            }
        }
        return text.toString();
    }
}
