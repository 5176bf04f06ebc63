package org.sepnmf.cli.unmix;

import java.util.List;
import java.util.Optional;
import org.sepnmf.api.Basis;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Unmixed;
import org.sepnmf.io.CleanData;

/**
 * What a basis made of new data. At least one of the two fits is present.
 *
 * @param names of the components, or none
 * @param basis as it was used, on the rows of {@code data.matrix()}
 * @param columns the columns fitted on it
 * @param documents the rows fitted on a corpus's topics
 */
record Applied(
        CleanData data,
        List<String> names,
        Basis basis,
        Optional<Unmixed> columns,
        Optional<Unmixed> documents,
        List<Diagnostic> warnings) {
    Unmixed fit() {
        return columns.or(() -> documents).orElseThrow();
    }

    String name(int component) {
        return names.isEmpty() ? (documents.isPresent() ? "topic " : "component ") + component : names.get(component);
    }
}
