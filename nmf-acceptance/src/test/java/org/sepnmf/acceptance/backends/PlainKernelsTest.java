package org.sepnmf.acceptance.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sepnmf.acceptance.ReferenceCase;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Nmf;

/** A JVM without the vector module gives the answers of this one, which has it. */
class PlainKernelsTest {
    static Stream<ReferenceCase> cases() {
        return ReferenceCase.all().stream()
                .filter(one ->
                        one.matrix().equals("middle-dense.csv") || one.norm().equals("inf"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void agreeWithinTheGap(ReferenceCase reference, @TempDir Path scratch) throws Exception {
        List<String> command =
                new ArrayList<>(List.of("-cp", Jvm.wholeClassPath(), "org.sepnmf.cli.Main", "factorize", "--json"));
        command.addAll(reference.arguments());
        JsonNode plain = new ObjectMapper()
                .readTree(Jvm.run(scratch, "", command.toArray(String[]::new))
                        .exits(0)
                        .out());
        Factorization vector = Nmf.engine().factorize(reference.problem());
        assertEquals("plain", plain.at("/provenance/kernels").asText());
        assertTrue(plain.get("diagnostics").findValuesAsText("code").contains("plain-kernels"));
        assertEquals("vector", vector.provenance().get("kernels"));
        assertEquals("optimal", plain.get("status").asText());
        assertTrue(plain.get("lowerBound").asDouble() <= reference.objective());
        assertEquals(
                vector.certificate().orElseThrow().objective(),
                plain.get("objective").asDouble(),
                1e-3 * reference.objective());
        assertEquals(
                vector.columns().toString().replace(" ", ""),
                plain.get("columns").toString());
    }
}
