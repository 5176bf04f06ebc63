package org.sepnmf.io.hdf;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks up children and attributes, any of which may be absent or of another type. */
final class Nodes {
    private Nodes() {}

    /** Links are not followed, since they may lead out of the file. */
    static Optional<Node> at(Node start, String path) {
        Node node = start;
        for (String name : path.split("/", -1)) {
            node = node instanceof Group group ? group.getChildren().get(name) : null;
            if (node == null || node.isLink()) {
                return Optional.empty();
            }
        }
        return Optional.of(node);
    }

    static Optional<Dataset> array(Node start, String path) {
        return at(start, path).filter(Dataset.class::isInstance).map(Dataset.class::cast);
    }

    /** A list of text; empty unless it has this length. */
    static List<String> texts(Node start, String path, long length) {
        return array(start, path)
                .filter(array -> array.getSize() == length && array.getJavaType() == String.class)
                .map(array -> items(array.getData()).map(Object::toString).toList())
                .orElse(List.of());
    }

    static Stream<Object> attribute(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        return attribute == null || attribute.isEmpty() ? Stream.empty() : items(attribute.getData());
    }

    /** Empty if there is none. */
    static String text(Node node, String name) {
        return attribute(node, name).findFirst().map(Object::toString).orElse("");
    }

    static List<Double> numbers(Node node, String name) {
        return attribute(node, name)
                .filter(Number.class::isInstance)
                .map(number -> ((Number) number).doubleValue())
                .toList();
    }

    static double number(Node node, String name, double otherwise) {
        return numbers(node, name).stream().findFirst().orElse(otherwise);
    }

    static List<Long> shape(Dataset array) {
        long[] sizes = array.getDimensionsAsLong();
        return sizes == null ? List.of(0L) : Arrays.stream(sizes).boxed().toList();
    }

    private static Stream<Object> items(Object data) {
        return data.getClass().isArray()
                ? IntStream.range(0, Array.getLength(data)).boxed().flatMap(k -> items(Array.get(data, k)))
                : Stream.of(data);
    }
}
