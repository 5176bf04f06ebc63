package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The columns of another source, mapped as they are read. */
record MappedColumns(ColumnSource source, ColumnMap map) implements ColumnSource {
    @Override
    public int rows() {
        return map.rows();
    }

    @Override
    public <S extends Serializable> S sweep(Sweep<S> sweep) {
        return source.sweep(new Mapping<>(map, sweep));
    }

    @Override
    public List<Column> fetch(int... indices) {
        List<Column> columns = new ArrayList<>();
        int part = Block.part(source.rows());
        for (int first = 0; first < indices.length; first += part) {
            columns.addAll(map.columns(
                    source.rows(),
                    source.fetch(Arrays.copyOfRange(indices, first, Math.min(indices.length, first + part)))));
        }
        return columns;
    }

    private record Mapping<S extends Serializable>(ColumnMap map, Sweep<S> sweep) implements Sweep<S> {
        @Override
        public S start() {
            return sweep.start();
        }

        @Override
        public void add(S state, Block block) {
            if (block.size() > 0) {
                sweep.add(state, map.block(Panel.of(block)));
            }
        }

        @Override
        public void merge(S state, S other) {
            sweep.merge(state, other);
        }

        @Override
        public String name() {
            return sweep.name();
        }
    }
}
