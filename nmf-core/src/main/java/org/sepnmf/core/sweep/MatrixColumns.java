package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.sepnmf.api.Matrix;
import org.sepnmf.linalg.Checkpoint;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Workers;

/** The columns of a {@link Matrix} on this machine. */
public final class MatrixColumns implements ColumnSource {
    private final Matrix matrix;
    private final Workers workers;

    public MatrixColumns(Matrix matrix, Workers workers) {
        this.matrix = matrix;
        this.workers = workers;
    }

    @Override
    public int rows() {
        return matrix.rows();
    }

    @Override
    public <S extends Serializable> S sweep(Sweep<S> sweep) {
        return Parts.sweep(sweep, matrix.columns(), 2 * Block.capacity(rows()), workers, (state, from, to) -> {
            Block block = new Block(rows(), to - from);
            for (int first = from; first < to; first += Math.min(to - first, block.units().length)) {
                Checkpoint.pass();
                read(matrix, first, Math.min(to - first, block.units().length), block);
                sweep.add(state, block);
            }
        });
    }

    @Override
    public Panel gather(int... indices) {
        Gathering gathering = new Gathering(indices);
        return new Panel(
                rows(), Parts.sweep(gathering, indices.length, Block.capacity(rows()), workers, (found, from, to) -> {
                    Block block = new Block(rows(), 1);
                    for (int k = from; k < to; k++) {
                        Checkpoint.pass();
                        read(matrix, indices[k], 1, block);
                        gathering.add(found, block);
                    }
                }));
    }

    /** Keeps the mapped columns where the heap has room, so that later sweeps do not read the matrix. */
    @Override
    public ColumnSource mapped(ColumnMap map) {
        return Heap.holds((long) map.rows() * matrix.columns())
                ? new MatrixColumns(StoredColumns.of(this, matrix.columns(), map), workers)
                : new MappedColumns(this, map);
    }

    /** Fills a block with the non-zero ones of a run of columns. */
    public static void read(Matrix matrix, int first, int count, Block block) {
        int[] indices = new int[count];
        for (int k = 0; k < count; k++) {
            indices[k] = first + k;
        }
        matrix.readColumns(first, count, block.units());
        block.admit(indices, count);
    }

    @Override
    public List<Column> fetch(int... indices) {
        List<Column> columns = new ArrayList<>();
        for (int index : indices) {
            double[][] values = Dense.zeros(1, rows());
            matrix.readColumns(index, 1, values);
            double norm = Dense.norm(values[0], 1);
            Dense.scale(1 / norm, values[0]);
            columns.add(new Column(index, norm, values[0]));
        }
        return columns;
    }
}
