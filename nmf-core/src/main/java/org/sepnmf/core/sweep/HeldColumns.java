package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sepnmf.linalg.Checkpoint;
import org.sepnmf.linalg.Workers;

/** A growing set of columns on the heap, which can be swept like a matrix. */
public final class HeldColumns implements ColumnSource {
    private static final int LEAST_PART = 48;

    private final int rows;
    private final Workers workers;
    private final List<Column> columns = new ArrayList<>();
    private final Map<Integer, Column> byIndex = new HashMap<>();

    public HeldColumns(int rows, List<Column> columns, Workers workers) {
        this.rows = rows;
        this.workers = workers;
        addAll(columns);
    }

    /** Adds those that it does not hold yet. */
    public void addAll(List<Column> more) {
        for (Column column : more) {
            if (byIndex.putIfAbsent(column.index(), column) == null) {
                columns.add(column);
            }
        }
    }

    public boolean holds(int index) {
        return byIndex.containsKey(index);
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    public int size() {
        return columns.size();
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public <S extends Serializable> S sweep(Sweep<S> sweep) {
        int capacity = Block.capacity(rows);
        Parts.Feeder<S> feeder = (state, from, to) -> {
            for (int first = from; first < to; first += capacity) {
                Checkpoint.pass();
                sweep.adder().accept(state, Block.of(rows, columns.subList(first, Math.min(to, first + capacity))));
            }
        };
        return Parts.run(sweep.starter(), feeder, sweep.merger(), columns.size(), LEAST_PART, workers);
    }

    /** Keeps the mapped columns, since these are on the heap too. */
    @Override
    public <S extends Serializable> Mapped<S> mapped(MappingSweep<S> sweep) {
        S state = sweep.starter().get();
        Panel panel = Panel.of(rows, columns);
        Block block = Block.admitting(sweep.map().rows(), sweep.mapper().apply(state, panel), Column.indices(columns));
        return new Mapped<>(new HeldColumns(block.rows(), block.columns(), workers), state);
    }

    @Override
    public Panel gather(int... indices) {
        return Panel.of(rows, fetch(indices));
    }

    @Override
    public List<Column> fetch(int... indices) {
        return IntStream.of(indices)
                .mapToObj(index -> Objects.requireNonNull(byIndex.get(index)))
                .toList();
    }
}
