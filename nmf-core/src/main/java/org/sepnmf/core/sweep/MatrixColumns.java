package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.linalg.Checkpoint;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Workers;

/** The columns of a {@link Matrix} on this machine. */
public record MatrixColumns(Matrix values, Workers workers) implements ColumnSource {
    private static final int LEAST_PART = 32;

    @Override
    public int rows() {
        return values.rows();
    }

    @Override
    public Optional<Matrix> matrix() {
        return Optional.of(values);
    }

    @Override
    public <S extends Serializable> S sweep(Sweep<S> sweep) {
        int capacity = Block.capacity(rows());
        return Parts.sweep(sweep, values.columns(), Math.max(LEAST_PART, 2 * capacity), workers, (state, from, to) -> {
            Block block = new Block(rows(), isPacked(sweep) ? 1 : to - from);
            for (int first = from; first < to; first += Math.min(to - first, capacity)) {
                feed(sweep, state, first, Math.min(to - first, capacity), block);
            }
        });
    }

    private boolean isPacked(Sweep<?> sweep) {
        return values instanceof SparseMatrix && sweep instanceof PanelSweep;
    }

    /** A sparse matrix gives the very panels that a dense one would, without passing through its zeros. */
    private <S extends Serializable> void feed(Sweep<S> sweep, S state, int first, int count, Block block) {
        Checkpoint.pass();
        if (!isPacked(sweep)) {
            read(values, first, count, block);
            sweep.add(state, block);
            return;
        }
        SparseMatrix sparse = (SparseMatrix) values;
        List<Packed> columns = new ArrayList<>();
        for (int j = first; j < first + count; j++) {
            Optional<Packed> packed = Packed.of(sparse, j);
            if (packed.isPresent()) {
                columns.add(packed.get());
            } else if (sparse.start(j + 1) > sparse.start(j)) {
                read(values, j, 1, block);
                Panel.of(block).columns().forEach(column -> columns.add(column.detached()));
            }
        }
        ((PanelSweep<S>) sweep).adder().accept(state, new Panel(rows(), columns));
    }

    @Override
    public Panel gather(int... indices) {
        var gathering = PanelSweep.gathering(indices);
        return new Panel(
                rows(), Parts.sweep(gathering, indices.length, Block.capacity(rows()), workers, (found, from, to) -> {
                    Block block = new Block(rows(), 1);
                    for (int k = from; k < to; k++) {
                        feed(gathering, found, indices[k], 1, block);
                    }
                }));
    }

    /** Keeps the mapped columns where the heap has room, so that later sweeps do not read the matrix. */
    @Override
    public <S extends Serializable> Mapped<S> mapped(MappingSweep<S> sweep) {
        int rows = sweep.map().rows();
        if (!Heap.holds((long) rows * values.columns())) {
            return ColumnSource.super.mapped(sweep);
        }
        StoredColumns stored = new StoredColumns(rows, values.columns(), new double[rows * values.columns()]);
        return new Mapped<>(new MatrixColumns(stored, workers), sweep(stored.filling(sweep)));
    }

    @Override
    public ColumnSource mapped(ColumnMap map) {
        return Heap.holds((long) map.rows() * values.columns())
                ? mapped(new MappingSweep<>(map, () -> true, (none, panel) -> map.apply(panel), (none, other) -> {}))
                        .source()
                : new MappedColumns(this, map);
    }

    /** Fills a block with the non-zero ones of a run of columns. */
    public static void read(Matrix matrix, int first, int count, Block block) {
        matrix.readColumns(first, count, block.units());
        block.admit(IntStream.range(first, first + count).toArray(), count);
    }

    @Override
    public List<Column> fetch(int... indices) {
        List<Column> columns = new ArrayList<>();
        for (int index : indices) {
            double[][] column = Dense.zeros(1, rows());
            values.readColumns(index, 1, column);
            columns.add(Column.of(index, 1, column[0]));
        }
        return columns;
    }
}
