package org.sepnmf.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Model;
import org.sepnmf.api.Norm;
import org.sepnmf.api.Proof;
import org.sepnmf.cli.terminal.JsonValue;
import org.sepnmf.cli.terminal.JsonWriter;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Output;

/**
 * A proof as a file, which docs/certificate.md describes.
 *
 * @param proof about the cleaned matrix
 * @param inputOptions those that the matrix was read with
 * @param droppedRows the rows of the input that cleaning left out
 */
public record CertificateFile(Proof proof, List<String> inputOptions, List<Integer> droppedRows) {
    private static final String VERSION_FIELD = "certificateVersion";
    private static final int VERSION = 2;

    /** Not indented, which would double its size. */
    void write(Output output, Path file) {
        output.write(file, stream -> JsonWriter.line(new OutputStreamWriter(stream, UTF_8), this::writeFields));
    }

    private void writeFields(JsonWriter json) {
        Proof.Preparation steps = proof.preparation();
        Proof.Program program = proof.program();
        json.field(VERSION_FIELD, VERSION)
                .field("objective", proof.upper().objective())
                .field("lowerBound", proof.lower().bound())
                .field("infeasible", proof.lower().bound() == Double.POSITIVE_INFINITY)
                .object(
                        "matrix",
                        matrix -> matrix.field("rows", proof.subject().rows())
                                .field("columns", proof.subject().columns())
                                .field("sha256", proof.subject().sha256())
                                .field("inputOptions", inputOptions)
                                .field("droppedRows", droppedRows))
                .object(
                        "program",
                        model -> model.field("model", program.model())
                                .field("norm", program.norm().q())
                                .field("entrywise", program.norm().entrywise())
                                .field("budget", program.budget())
                                .field("leastRadius", program.leastRadius())
                                .field("mostRadius", program.mostRadius())
                                .field("trace", program.trace())
                                .field("costs", program.costs()))
                .object(
                        "preparation",
                        preparation -> preparation
                                .field("tfIdf", steps.tfIdf())
                                .field("replaced", pairs(steps.replaced()))
                                .field("rowFactors", steps.rowFactors())
                                .field("basis", Arrays.asList(steps.basis()))
                                .field("columnFactors", steps.columnFactors()))
                .field("weights", pairs(proof.upper().weights()))
                .field("groups", proof.upper().groups())
                .field("fits", pairs(proof.upper().fits()))
                .field("duals", pairs(proof.lower().duals()));
    }

    private static Iterable<List<Object>> pairs(Map<?, ?> byIndex) {
        return () -> byIndex.entrySet().stream()
                .map(entry -> List.of(
                        entry.getKey(), entry.getValue() instanceof Map<?, ?> inner ? pairs(inner) : entry.getValue()))
                .iterator();
    }

    public static CertificateFile read(Path file) {
        JsonValue json = JsonValue.read(file);
        requireVersion(json);
        JsonValue matrix = json.get("matrix");
        JsonValue steps = json.get("preparation");
        JsonValue program = json.get("program");
        Proof proof = new Proof(
                new Proof.Subject(
                        matrix.get("rows").integer(),
                        matrix.get("columns").integer(),
                        matrix.get("sha256").text()),
                new Proof.Preparation(
                        steps.get("tfIdf").isTrue(),
                        sparse(steps.get("replaced")),
                        steps.get("rowFactors").numbers(),
                        steps.get("basis").items().map(JsonValue::numbers).toArray(double[][]::new),
                        steps.get("columnFactors").numbers()),
                new Proof.Program(
                        program.get("model").constant(Model.class),
                        new Norm(
                                program.get("norm").numberOr(Double.POSITIVE_INFINITY),
                                program.get("entrywise").isTrue()),
                        program.get("budget").number(),
                        program.get("leastRadius").number(),
                        program.get("mostRadius").number(),
                        program.get("trace").number(),
                        program.get("costs").numbers()),
                new Proof.Upper(
                        json.get("objective").numberOr(Double.POSITIVE_INFINITY),
                        json.get("weights").pairs(JsonValue::number),
                        json.get("groups")
                                .items()
                                .map(CertificateFile::integers)
                                .toList(),
                        sparse(json.get("fits"))),
                new Proof.Lower(
                        json.get("infeasible").isTrue()
                                ? Double.POSITIVE_INFINITY
                                : json.get("lowerBound").numberOr(Double.NEGATIVE_INFINITY),
                        json.get("duals").pairs(JsonValue::numbers)));
        return new CertificateFile(proof, matrix.get("inputOptions").texts(), integers(matrix.get("droppedRows")));
    }

    private static void requireVersion(JsonValue json) {
        if (!json.has(VERSION_FIELD)) {
            throw new InvalidInputException(
                    json.has("weights") && json.has("duals")
                            ? json.file() + " is a certificate with no version, from an earlier nmf. It has "
                                    + Text.count(json.get("weights").items().count(), "weight") + " and "
                                    + Text.count(json.get("duals").items().count(), "dual")
                                    + ", but lacks the model, the costs, the basis of any reduction and the bounds, so it cannot be checked. Run factorize again with --certificate."
                            : json.file()
                                    + " is no certificate. Give the file that factorize wrote for --certificate.");
        }
        if (json.get(VERSION_FIELD).integer() != VERSION) {
            throw new InvalidInputException(json.file() + " is a certificate of version "
                    + json.get(VERSION_FIELD).integer() + ", and this nmf reads version " + VERSION
                    + ". Use the nmf that wrote it.");
        }
    }

    private static SortedMap<Integer, SortedMap<Integer, Double>> sparse(JsonValue columns) {
        return columns.pairs(column -> column.pairs(JsonValue::number));
    }

    private static List<Integer> integers(JsonValue list) {
        return list.items().map(JsonValue::integer).toList();
    }
}
