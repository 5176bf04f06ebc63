package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.List;

/** The columns of another source, mapped as they are read. */
record MappedColumns(ColumnSource source, ColumnMap map) implements ColumnSource {
    @Override
    public int rows() {
        return map.rows();
    }

    @Override
    public <S extends Serializable> S sweep(Sweep<S> sweep) {
        ColumnMap shipped = map;
        Sweep.Adder<S, Block> adder = (state, block) -> {
            if (block.size() > 0) {
                sweep.adder().accept(state, shipped.block(block.panel()));
            }
        };
        return source.sweep(new Sweep<>(sweep.starter(), adder, null, sweep.merger(), sweep.name()));
    }

    @Override
    public List<Column> fetch(int... indices) {
        return Block.parts(indices, source.rows())
                .flatMap(some -> map.columns(source.rows(), source.fetch(some)).stream())
                .toList();
    }
}
