package org.sepnmf.io.choice;

import java.util.BitSet;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Exclusion;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.text.NumberText;

/** Leaves out the rows and columns that a user does not want. They keep their places, so no index changes. */
public final class Subset {
    private final Content content;
    private final Reading reading;
    private final BitSet rows = new BitSet();
    private final BitSet columns = new BitSet();

    public Subset(Content content, Reading reading) {
        this.content = content;
        this.reading = reading;
    }

    public void keepRows(String list) {
        BitSet others = rowsIn(list);
        others.flip(0, content.matrix().rows());
        rows.or(others);
    }

    public void dropRows(String list) {
        rows.or(rowsIn(list));
    }

    public void dropColumns(String list) {
        columns.or(new IndexList(content.columns(), content.matrix().columns(), "column", reading).parse(list));
    }

    public void mask(Content mask, String name) {
        columns.or(Mask.hidden(mask, name, content));
    }

    public Content chosen() {
        report(rows, content.matrix().rows(), "row");
        report(columns, content.matrix().columns(), "column");
        return content.withRows(content.rows().excluding(Exclusion.chosen(rows)))
                .withColumns(content.columns().excluding(Exclusion.chosen(columns)));
    }

    private BitSet rowsIn(String list) {
        return new IndexList(content.rows(), content.matrix().rows(), "row", reading).parse(list);
    }

    private void report(BitSet left, int total, String what) {
        if (left.cardinality() == total) {
            throw new Malformed("the options leave out every " + what + ". Keep at least one.");
        }
        if (!left.isEmpty()) {
            reading.note("Left out " + left.cardinality() + " of " + total + " " + what + "s, as asked: "
                    + NumberText.ranges(left) + ".");
        }
    }
}
