package org.sepnmf.io.matlab;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.sepnmf.io.content.Catalog;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.content.StoredVariable;
import org.sepnmf.io.hdf.HdfArrays;
import org.sepnmf.io.hdf.HdfSource;
import org.sepnmf.io.storage.Triplets;

/** MATLAB's format 7.3, which is HDF5 with the dimensions reversed. */
public final class Mat73Reader {
    private static final int MAX_DEPTH = 8;
    private static final Pattern NUMERIC = Pattern.compile("double|single|logical|u?int\\d+|");

    private final HdfSource file;
    private final List<StoredVariable> entries = new ArrayList<>();

    private Mat73Reader(Source source) throws IOException {
        file = new HdfSource(source);
    }

    public static Catalog list(Source source) throws IOException {
        Mat73Reader reader = new Mat73Reader(source);
        return reader.file.open(hdf -> {
            reader.addChildren(hdf, "", 0);
            return new Catalog(List.copyOf(reader.entries));
        });
    }

    private void addChildren(Group group, String prefix, int depth) {
        for (Node node : new TreeMap<>(group.getChildren()).values()) {
            // Links may lead out of the file, and #refs# holds the insides of cells.
            if (node.isLink() || node.getName().startsWith("#")) {
                continue;
            }
            String name = prefix + node.getName();
            Attribute declared = node.getAttribute("MATLAB_class");
            String type = declared == null ? "" : String.valueOf(declared.getData());
            if (node instanceof Dataset array) {
                entries.add(dense(name, type, array));
            } else if (node instanceof Group inner && node.getAttribute("MATLAB_sparse") != null) {
                entries.add(sparse(name, inner));
            } else if (node instanceof Group inner && depth < MAX_DEPTH) {
                entries.add(StoredVariable.other(name, List.of(), type));
                addChildren(inner, name + ".", depth + 1);
            }
        }
    }

    private StoredVariable dense(String name, String type, Dataset array) {
        List<Long> shape = new ArrayList<>();
        for (long size : array.getDimensionsAsLong()) {
            shape.add(0, size);
        }
        if (array.getAttribute("MATLAB_empty") != null) {
            return StoredVariable.other(name, List.of(0L, 0L), type);
        }
        if (!NUMERIC.matcher(type).matches() || (HdfArrays.type(array) == null && !array.isCompound())) {
            return StoredVariable.other(name, shape, type);
        }
        String path = array.getPath();
        return StoredVariable.numeric(
                name,
                shape,
                type,
                array.isCompound(),
                reading -> Content.ofArray(file.open(hdf -> file.values(hdf, path)), shape, true, reading));
    }

    private StoredVariable sparse(String name, Group group) {
        long rows = ((Number) group.getAttribute("MATLAB_sparse").getData()).longValue();
        long columns = group.getDatasetByPath("jc").getSize() - 1;
        Node data = group.getChildren().get("data");
        String path = group.getPath();
        boolean complex = data instanceof Dataset values && values.isCompound();
        return StoredVariable.numeric(
                name,
                List.of(rows, columns),
                "sparse",
                complex,
                reading -> Content.of(
                        data == null
                                ? new Triplets(rows, columns, 0).build()
                                : file.open(hdf -> Triplets.ofColumns(
                                        rows,
                                        columns,
                                        file.values(hdf, path + "jc"),
                                        file.values(hdf, path + "ir"),
                                        file.values(hdf, path + "data")))));
    }
}
