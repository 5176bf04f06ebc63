package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.linalg.Checkpoint;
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
        Sweep.Adder<S, Panel> sparseAdder = values instanceof SparseMatrix ? sweep.packedAdder() : null;
        Parts.Feeder<S> feeder = (state, from, to) -> {
            Block block = new Block(rows(), sparseAdder == null ? to - from : 1);
            for (int first = from; first < to; first += Math.min(to - first, capacity)) {
                Checkpoint.pass();
                int count = Math.min(to - first, capacity);
                if (sparseAdder == null) {
                    sweep.adder().accept(state, block.read(values, first, count));
                } else {
                    sparseAdder.accept(
                            state, packed(IntStream.range(first, first + count).toArray(), block));
                }
            }
        };
        int least = Math.max(LEAST_PART, 2 * capacity);
        return Parts.run(sweep.starter(), feeder, sweep.merger(), values.columns(), least, workers);
    }

    /** Packed copies. A sparse matrix gives the very ones that a dense one would, without passing through its zeros. */
    private Panel packed(int[] indices, Block single) {
        List<Column> columns = new ArrayList<>();
        for (int j : indices) {
            Optional<Column> direct = values instanceof SparseMatrix sparse ? Column.of(sparse, j) : Optional.empty();
            if (direct.isPresent()) {
                columns.add(direct.get());
            } else if (!(values instanceof SparseMatrix sparse) || sparse.start(j + 1) > sparse.start(j)) {
                Checkpoint.pass();
                columns.addAll(single.read(values, j, 1).panel().detached());
            }
        }
        return new Panel(rows(), columns);
    }

    @Override
    public Panel gather(int... indices) {
        Parts.Feeder<ArrayList<Column>> feeder = (found, from, to) -> {
            Checkpoint.pass();
            found.addAll(packed(Arrays.copyOfRange(indices, from, to), new Block(rows(), 1))
                    .columns());
        };
        int least = Block.capacity(rows());
        return new Panel(rows(), Parts.run(ArrayList::new, feeder, ArrayList::addAll, indices.length, least, workers));
    }

    /** Whether one array of this many doubles takes at most a fifth of the heap, and so may be kept. */
    public static boolean heapHolds(long count) {
        return count <= Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 5 / Double.BYTES);
    }

    /** Keeps the mapped columns where the heap has room, so that later sweeps do not read the matrix. */
    @Override
    public <S extends Serializable> Mapped<S> mapped(MappingSweep<S> sweep) {
        int rows = sweep.map().rows();
        if (!heapHolds((long) rows * values.columns())) {
            return ColumnSource.super.mapped(sweep);
        }
        StoredColumns stored = new StoredColumns(rows, values.columns(), new double[rows * values.columns()]);
        return new Mapped<>(new MatrixColumns(stored, workers), sweep(stored.filling(sweep)));
    }

    @Override
    public ColumnSource mapped(ColumnMap map) {
        return heapHolds((long) map.rows() * values.columns())
                ? mapped(new MappingSweep<>(map, () -> true, (none, panel) -> map.apply(panel), (none, other) -> {}))
                        .source()
                : new MappedColumns(this, map);
    }

    @Override
    public List<Column> fetch(int... indices) {
        return IntStream.of(indices)
                .mapToObj(j -> Column.of(j, 1, values.column(j)))
                .toList();
    }
}
