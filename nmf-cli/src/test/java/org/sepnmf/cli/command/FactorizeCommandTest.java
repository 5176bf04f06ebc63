package org.sepnmf.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Progress;
import org.sepnmf.cli.Invocation;
import org.sepnmf.io.Dataset;

class FactorizeCommandTest {
    /** The columns a, b and c are pure, and the others are their means. */
    private static final String TABLE = """
            ab,a,bc,b,c,abc
            3,6,0,0,0,2
            3,0,3,6,0,2
            0,0,3,0,6,2
            3,3,3,3,3,3
            """;

    @TempDir
    Path folder;

    private Path input;
    private Path out;

    @BeforeEach
    void writeInput() throws IOException {
        input = Files.writeString(folder.resolve("my data.csv"), TABLE);
        out = folder.resolve("out");
    }

    private Invocation factorize(String options, Object... more) {
        return Invocation.of(Stream.of(List.of("factorize", input), List.of(options.split(" ")), Arrays.asList(more))
                .flatMap(List::stream)
                .toArray());
    }

    @Test
    void theJsonIsAlsoTheResultFile() throws IOException {
        Invocation run = factorize("--rank 3 --noise 0.1 --json --out", out).exits(0);
        JsonNode json = run.json();
        assertEquals(run.out(), Files.readString(out.resolve("result.json")));
        assertEquals("{\"rows\":4,\"columns\":6}", json.get("shape").toString());
        assertEquals("[1,3,4]", json.get("columns").toString());
        assertEquals("[\"a\",\"b\",\"c\"]", json.get("labels").toString());
        assertEquals("optimal", json.get("status").asText());
        assertEquals(3, json.get("weights").size());
        assertTrue(json.get("lowerBound").asDouble() <= json.get("objective").asDouble());
        assertTrue(
                json.at("/seconds/total").asDouble() > json.at("/seconds/solve").asDouble());
        assertTrue(json.at("/provenance/command").asText().contains("my data.csv' --rank 3"));
        assertEquals(0.5, Dataset.read(out.resolve("H.csv")).matrix().get(0, 0), 1e-6);
        assertEquals(6, Dataset.read(out.resolve("W.csv")).matrix().get(0, 0));
    }

    @Test
    void withoutOutNothingIsWritten() {
        factorize("--rank 3").exits(0).prints("estimated from the rank").prints("--out DIR");
        assertEquals(List.of("my data.csv"), List.of(folder.toFile().list()));
    }

    @Test
    void theSummarySaysWhatWasDoneToTheAnswer() {
        factorize("--noise 0.1 --refine --reduce 3")
                .exits(0)
                .prints("3, estimated")
                .prints("W holds fits")
                .prints("to 3 dimensions; the proof is for that matrix");
    }

    @ParameterizedTest
    @CsvSource({
        "--norm frobenius, entrywise l2",
        "--norm 2 --entrywise, entrywise l2",
        "--norm INF, per-column linf",
        "--model hottopixx --select top, hottopixx model",
        "--model relative --select best-fit --working-set off --sum-to-one, relative model"
    })
    void optionsReachTheEngine(String options, String sign) {
        factorize("--rank 3 --noise 0.01 " + options).exits(0).prints(sign);
    }

    @Test
    void aGreedyMethodHasNoBoundsAndNamesTheOptionsThatItIgnores() {
        JsonNode json = factorize("--rank 3 --method spa --gap 0.1 --json -q")
                .exits(0)
                .says("does not use --gap")
                .json();
        assertEquals("heuristic", json.get("status").asText());
        for (String field : List.of("weights", "noise", "backend", "objective", "lowerBound", "gap")) {
            assertTrue(json.get(field).isNull(), field);
        }
    }

    @Test
    void theJsonHasTheEvidenceAndCodedWarnings() {
        JsonNode json = factorize("--rank 3 --method xray --select typical --gap 0.1 --reduce 2147483647 --json")
                .exits(0)
                .json();

        assertEquals("converged", json.get("stopReason").asText());
        assertEquals(
                List.of("reduction-capped", "idle-option"),
                json.get("diagnostics").findValuesAsText("code"));
        assertEquals(json.at("/warnings/0"), json.at("/diagnostics/0/message"));
        assertEquals(List.of("1", "3", "4"), json.get("components").findValuesAsText("column"));
        assertEquals(1, json.at("/components/0/pureColumns").asInt());
        assertEquals(0, json.at("/components/0/uncertainty").asDouble(1), 0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--rank 7", "--rank three", "--no-such-option", "--backend none"})
    void anErrorIsOneJsonObjectToo(String options) {
        Invocation run = factorize(options + " --json").exits(2);

        assertEquals("error", run.json().get("status").asText());
        run.says(run.json().get("reason").asText());
    }

    @ParameterizedTest
    @CsvSource({
        "--rank 5, --rank",
        "--rank 1 --model hottopixx --noise 0.001, --noise",
        "--rank 1 --model hottopixx, Raise the noise",
        "--rank 2 --refine, --refine"
    })
    void adviceFitsWhatWasGiven(String options, String unfit) {
        JsonNode warnings = factorize(options + " --json").json().get("warnings");

        assertFalse(warnings.toString().contains(unfit), warnings::toString);
    }

    @Test
    void aTallStatedModelIsCalledSlowWithItsRemedy() throws IOException {
        Files.writeString(input, "1,0,1\n0,1,1\n".repeat(1000));

        factorize("--rank 2 --noise 1 --time-limit 1e-9").says("will be slow").says("--reduce K");
        assertFalse(factorize("--rank 2 --noise 1 --reduce 2 --json").out().contains("slow-model"));
        assertFalse(factorize("--rank 2 --json").out().contains("slow-model"));
    }

    @Test
    void aSwollenWorkingSetBlamesOnlyAStatedNoiseLevel() {
        Problem problem = Problem.of(Matrix.ofColumns(new double[] {1})).withRank(1);
        Progress swollen = new Progress(9, 300, 1, 0.99, 325, 321, Duration.ZERO);
        assertTrue(Slowness.seenIn(swollen, problem.withNoise(0.1))
                .orElseThrow()
                .message()
                .contains("--noise"));
        assertTrue(Slowness.seenIn(swollen, problem).isEmpty());
        assertTrue(Slowness.seenIn(new Progress(2, 300, 1, 0.99, 30, 20, Duration.ZERO), problem.withNoise(0.1))
                .isEmpty());
    }

    @Test
    void outliersDoesNotSwallowTheInput() {
        Invocation.of("factorize", "--rank", 3, "--outliers", input).exits(0);
        Invocation.of("factorize", "--rank", 3, "--outliers", "row-sums", input).exits(0);
    }

    @Test
    void theCertificateHoldsTheWeightsThatGiveTheObjective() throws IOException {
        Path costs = Files.writeString(folder.resolve("p.txt"), "1\n2\n3\n4\n5\n6\n");
        Path file = folder.resolve("proof.json");
        JsonNode result = factorize("--noise 0.1 --json --costs", costs, "--certificate", file)
                .exits(0)
                .json();
        JsonNode proof = Invocation.parse(Files.readString(file));
        double cost = 0;
        for (JsonNode pair : proof.get("weights")) {
            cost += (pair.get(0).asInt() + 1) * pair.get(1).asDouble();
        }
        assertEquals(result.get("objective").asDouble(), cost, 1e-9);
        assertEquals(4, proof.at("/duals/0/1").size());
    }

    @Test
    void anInfeasibleModelExitsWithOneAndDisownsOlderFactors() {
        factorize("--rank 3 --format npy --no-report --out", out).exits(0);
        assertFalse(Files.exists(out.resolve("report.html")));
        JsonNode json = factorize("--model hottopixx --rank 1 --noise 0.001 --json --out", out)
                .exits(1)
                .says("not from this run: H.npy, W.npy")
                .json();
        assertEquals("infeasible", json.get("status").asText());
        assertTrue(json.get("lowerBound").isNull());
    }

    @Test
    void selectingNoColumnIsNoAnswer() {
        factorize("--noise 8 --select threshold --out", out).exits(1).says("warning:");
        assertFalse(Files.exists(out.resolve("W.csv")));
    }

    @Test
    void aTimeLimitExitsWithThreeAndKeepsAnAnswer() {
        factorize("--rank 3 --noise 0.5 --gap 1e-9 --time-limit 1e-9 --out", out)
                .exits(3)
                .prints("stopped early");
        assertEquals(3, Dataset.read(out.resolve("W.csv")).matrix().columns());
    }

    @Test
    void aCorpusGetsTopicsByName() throws IOException {
        Files.writeString(input, "cat,pet,vote,law\n4,1,0,0\n8,2,0,0\n0,0,4,1\n0,0,8,2\n0,0,4,1\n");
        JsonNode topics = factorize("--rank 2 --tf-idf --json").exits(0).json().get("topics");
        assertEquals("[\"cat\",\"pet\"]", topics.at("/0/words").toString());
        assertEquals("[\"vote\",\"law\"]", topics.at("/1/words").toString());
    }

    @Test
    void aCorpusNeedsOnlyItsRankAndGivesEachDocumentsShares() throws IOException {
        Files.writeString(input, "cat,pet,vote,law\n" + "4,1,0,0\n0,0,4,1\n".repeat(501));
        Path out = folder.resolve("topics");
        JsonNode result = factorize("--rank 2 --json --out " + out).exits(0).json();
        assertEquals(2, result.get("topics").size());
        Matrix shares = Dataset.read(out.resolve("documents.csv")).matrix();
        assertEquals(1002, shares.rows());
        assertEquals(List.of(1.0, 0.0, 1.0), List.of(shares.get(0, 0), shares.get(0, 1), shares.get(1, 1)));
    }

    @Test
    void theDefaultIsScaledAndAStatedModelIsNot() {
        assertTrue(factorize("--rank 3 --json").json().get("scaled").asBoolean());
        assertEquals(
                4,
                factorize("--rank 3 --no-reduce --json")
                        .json()
                        .at("/noiseModel/directions")
                        .asInt());
        for (String stated : List.of("--model absolute", "--norm 1", "--rho 1", "--entrywise", "--noise 0.1")) {
            assertFalse(
                    factorize("--rank 3 --json " + stated).json().get("scaled").asBoolean(), stated);
        }
    }

    @Test
    void aNoisyRowIsNamedByItsPlaceInTheFile() throws IOException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder();
        for (int i = 0; i < 20; i++) {
            for (int j = 0; j < 100; j++) {
                double value = 1 + i * (j / 99.0) + (i == 12 ? 1 : 0.001) * random.nextGaussian();
                table.append(i == 3 ? "NA" : value).append(j == 99 ? "\n" : ",");
            }
        }
        Files.writeString(input, table);
        JsonNode result =
                factorize("--rank 2 --json").exits(0).says("scaled down: 12.").json();
        assertEquals("[12]", result.at("/noiseModel/noisyRows").toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--rank 7 | rank from 1 to 6",
                "--rank three | --rank",
                "--noise -1 | noise level is -1",
                "--norm 0.5 | 1 or more",
                "--select best | auto, threshold, top, cluster, hybrid, best-fit",
                "--outliers=some | refit, row-sums",
                "--time-limit NaN | above 0",
                "--gap 2 | between 0 and 1",
                "--backend none | none",
                "--backend-option nonsense=1 | nonsense",
                "--format npy | --out",
                "--reduce 2 --no-reduce | contradict",
                "--method spa --certificate proof.json | proves nothing",
                "--costs absent.txt | absent.txt"
            })
    void badArgumentsAreRefused(String options, String cause) {
        factorize(options).isRefused(cause);
    }

    @Test
    void outputsAreCheckedBeforeTheInputIsRead() throws IOException {
        Files.writeString(input, "");
        factorize("--out", input.resolve("below a file")).isRefused("Cannot write");
        factorize("--certificate", input).isRefused("overwrite the input");
        factorize("--out", out, "--certificate", out.resolve("W.csv")).isRefused("--out needs");
    }

    @Test
    void theFileOfCostsIsNeverOverwritten() throws IOException {
        Path costs = Files.writeString(folder.resolve("H.csv"), "1\n".repeat(6));
        factorize("--costs", costs, "--out", folder).isRefused("overwrite the input");
        assertEquals("1\n".repeat(6), Files.readString(costs));
    }
}
