package org.sepnmf.io.hdf;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sepnmf.io.content.Catalog;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.content.StoredVariable;
import org.sepnmf.io.storage.ElementType;

/** HDF5 and netCDF-4: every numeric dataset by its path, and before them what a known layout makes of the file. */
public final class HdfReader {
    private static final int MAX_DEPTH = 12;
    private static final int MAX_NODES = 100_000;

    private final HdfSource source;
    private final Map<String, StoredVariable> entries = new LinkedHashMap<>();
    private final List<StoredVariable> likely = new ArrayList<>();
    private int visited;

    private HdfReader(HdfSource source) {
        this.source = source;
    }

    public static Catalog list(Source file) throws IOException {
        HdfReader reader = new HdfReader(new HdfSource(file));
        return reader.source.open(hdf -> {
            reader.add(hdf, 0);
            return new Catalog(List.copyOf(reader.entries.values()), List.copyOf(reader.likely));
        });
    }

    /** A node's path as a variable is named. */
    static String name(Node node) {
        String path = node.getPath().replaceAll("^/+|/+$", "");
        return path.isEmpty() ? "matrix" : path;
    }

    private void add(Node node, int depth) throws IOException {
        if (node.isLink() || depth > MAX_DEPTH || ++visited > MAX_NODES) {
            return;
        }
        if (node instanceof Dataset array && !Dimension.isBare(array)) {
            entries.putIfAbsent(name(array), entry(array));
        } else if (node instanceof Group group) {
            List<StoredVariable> known = new ArrayList<>(Prisma.entries(source, group));
            SparseGroup.entry(source, group).ifPresent(known::add);
            HyperSpy.entry(source, group).ifPresent(known::add);
            known.forEach(entry -> entries.putIfAbsent(entry.name(), entry));
            known.stream().findFirst().filter(entry -> isMain(group, depth)).ifPresent(likely::add);
            for (Node child : new TreeMap<>(group.getChildren()).values()) {
                add(child, depth + 1);
            }
        }
    }

    /** A sparse matrix deep in a file is more likely a graph or a layer than its data. */
    private static boolean isMain(Group group, int depth) {
        return depth <= 1 || Nodes.at(group, "indptr").isEmpty();
    }

    private StoredVariable entry(Dataset array) {
        ElementType type = HdfArrays.type(array);
        if (type == null) {
            return StoredVariable.other(
                    name(array), Nodes.shape(array), array.getJavaType() == String.class ? "text" : "other");
        }
        String path = array.getPath();
        return StoredVariable.numeric(
                name(array),
                Nodes.shape(array),
                type.toString(),
                false,
                reading -> source.open(hdf -> NetCdfVariable.read(source, hdf, hdf.getDatasetByPath(path), reading)));
    }
}
