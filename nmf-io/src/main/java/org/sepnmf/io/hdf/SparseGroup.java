package org.sepnmf.io.hdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.StoredVariable;
import org.sepnmf.io.sparse.CellRanger;
import org.sepnmf.io.storage.Matrices;
import org.sepnmf.io.storage.Triplets;

/** A group of {@code data}, {@code indices} and {@code indptr}: the matrices of 10x Genomics, and of AnnData. */
final class SparseGroup {
    private SparseGroup() {}

    static Optional<StoredVariable> entry(HdfSource source, Group group) throws IOException {
        if (!Stream.of("data", "indices", "indptr")
                .allMatch(name -> Nodes.array(group, name).isPresent())) {
            return Optional.empty();
        }
        String path = group.getPath();
        List<Double> sizes = Nodes.array(group, "shape").isPresent()
                ? source.open(hdf -> source.numbers(hdf, path + "shape"))
                : Nodes.numbers(group, "shape");
        if (sizes.size() != 2) {
            return Optional.empty();
        }
        List<Long> shape = sizes.stream().map(Double::longValue).toList();
        boolean byRows = Nodes.text(group, "encoding-type").equals("csr_matrix");
        return Optional.of(StoredVariable.numeric(
                HdfReader.name(group),
                shape,
                "sparse",
                false,
                reading -> source.open(hdf -> read(source, hdf, path, shape, byRows))));
    }

    private static Content read(HdfSource source, HdfFile hdf, String path, List<Long> shape, boolean byRows)
            throws IOException {
        Matrix stored = Triplets.ofColumns(
                shape.get(byRows ? 1 : 0),
                shape.get(byRows ? 0 : 1),
                source.values(hdf, path + "indptr"),
                source.values(hdf, path + "indices"),
                source.values(hdf, path + "data"));
        Content content = Content.of(byRows ? Matrices.transposed(stored) : stored);
        Node group = path.equals("/") ? hdf : hdf.getByPath(path.substring(0, path.length() - 1));
        List<String> barcodes = Nodes.texts(group, "barcodes", shape.get(1));
        if (barcodes.isEmpty()) {
            return content;
        }
        // Cell Ranger 3 and later, and before it.
        List<String> genes = Nodes.texts(group, "features/name", shape.get(0));
        return CellRanger.named(
                content, genes.isEmpty() ? Nodes.texts(group, "gene_names", shape.get(0)) : genes, barcodes);
    }
}
