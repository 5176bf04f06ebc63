package org.sepnmf.io.hdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of one dimension of an array.
 *
 * @param name empty if it has none
 * @param scale the array of its positions, if there is one
 */
record Dimension(String name, @Nullable Dataset scale) {
    /** Whether it is netCDF's stand-in for a dimension with no values. */
    static boolean isBare(Dataset array) {
        return Nodes.text(array, "NAME").startsWith("This is a netCDF dimension but not");
    }

    /** By HDF5's dimension scales, which netCDF-4 uses, or else by its dimension labels. */
    static List<Dimension> of(HdfFile hdf, Dataset array) {
        int rank = Nodes.shape(array).size();
        List<Object> labels = Nodes.attribute(array, "DIMENSION_LABELS").toList();
        Attribute list = array.getAttribute("DIMENSION_LIST");
        Object[] scales = list != null && list.getData() instanceof Object[] items ? items : new Object[0];
        List<Dimension> dimensions = new ArrayList<>();
        for (int k = 0; k < rank; k++) {
            Dataset scale = k < scales.length && scales[k] instanceof long[] addresses && addresses.length > 0
                    ? find(array.getParent(), addresses[0], hdf)
                    : null;
            String label = labels.size() == rank ? labels.get(k).toString() : "";
            dimensions.add(new Dimension(
                    label.isEmpty() && scale != null ? scale.getName() : label,
                    scale == null || isBare(scale) ? null : scale));
        }
        return dimensions;
    }

    /** A variable's dimensions are in its own group or in one above. */
    private static @Nullable Dataset find(Group start, long address, HdfFile root) {
        for (Group group = start; ; group = group.getParent()) {
            for (Node node : group.getChildren().values()) {
                if (!node.isLink() && node instanceof Dataset array && array.getAddress() == address) {
                    return array;
                }
            }
            if (group.getPath().equals(root.getPath())) {
                return null;
            }
        }
    }
}
