package org.sepnmf.bench.quality;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Problem;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.ReadOptions;

/**
 * A real data set with a truth, from the folder {@code suite} of the public data.
 *
 * @param folder that folder
 * @param name the set's name
 * @param recorded its entry in {@code suite.json}
 */
record SuiteSet(Path folder, String name, JsonNode recorded) {
    /** The sets of one section of {@code suite.json}: {@code angles} or {@code topics}. */
    static List<SuiteSet> all(Path folder, String section) {
        try {
            return new ObjectMapper()
                    .readTree(folder.resolve("suite.json").toFile()).get(section).properties().stream()
                            .map(entry -> new SuiteSet(folder, entry.getKey(), entry.getValue()))
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double geometricMean(DoubleStream values) {
        return Math.exp(values.map(Math::log).average().orElseThrow());
    }

    int rank() {
        return recorded.get("rank").asInt();
    }

    double figure(String field) {
        return recorded.get(field).asDouble();
    }

    Problem problem() {
        return Problem.of(variable("M")).withRank(rank());
    }

    Matrix truth() {
        return variable("W");
    }

    private Matrix variable(String variable) {
        return Dataset.read(
                        folder.resolve(name + ".npz"), ReadOptions.defaults().withVariable(variable))
                .matrix();
    }
}
