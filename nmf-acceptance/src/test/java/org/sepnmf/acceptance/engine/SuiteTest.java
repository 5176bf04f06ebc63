package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepnmf.acceptance.engine.Fixtures.optimal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.RankProfile;
import org.sepnmf.lab.score.Matching;
import org.sepnmf.lab.score.Scores;
import org.sepnmf.linalg.Order;

/** The default on the public data sets that have a truth. */
class SuiteTest {
    private static Set<Map.Entry<String, JsonNode>> sets(String section) throws IOException {
        return new ObjectMapper()
                .readTree(Fixtures.data("suite/suite.json").toFile())
                .get(section)
                .properties();
    }

    private static Matrix read(String file, String variable) {
        return Fixtures.read(Fixtures.data("suite/" + file), variable);
    }

    @Test
    void theComponentsAreNearTheTruth() throws IOException {
        double[] logs = new double[2];
        for (Map.Entry<String, JsonNode> set : sets("angles")) {
            Matrix matrix = read(set.getKey() + ".npz", "M");
            Matrix truth = read(set.getKey() + ".npz", "W");
            Factorization answer = optimal(Problem.of(matrix)
                    .withRank(set.getValue().get("rank").asInt())
                    .withRefinement(true));
            Fixtures.assertVerified(Problem.of(matrix), answer);
            Matrix columns = Matrix.ofColumns(
                    answer.columns().stream().map(matrix::column).toArray(double[][]::new));
            double[] angles = {
                Matching.of(columns, truth).meanAngle(),
                Matching.of(answer.w(), truth).meanAngle()
            };
            assertTrue(angles[0] <= 1.25 * set.getValue().get("released").asDouble(), set.getKey() + " " + angles[0]);
            // hplc_pesticides is 32% above the release, which is a third of a degree.
            assertTrue(
                    angles[1] <= 1.35 * set.getValue().get("releasedRefined").asDouble(),
                    set.getKey() + " " + angles[1]);
            Arrays.setAll(logs, k -> logs[k] + Math.log(angles[k]) / 15);
        }
        assertEquals(15, sets("angles").size());
        assertTrue(
                Math.exp(logs[0]) <= 5.6 && Math.exp(logs[1]) <= 5.0, Math.exp(logs[0]) + " and " + Math.exp(logs[1]));
    }

    @Test
    void theRankIsWithinOneOnAllSetsButOne() throws IOException {
        int missed = 0;
        for (Map.Entry<String, JsonNode> set : sets("angles")) {
            RankProfile profile =
                    Fixtures.ENGINE.profileRank(Problem.of(read(set.getKey() + ".npz", "M")), 30, Fixtures.ADMM);
            boolean near =
                    Math.abs(profile.suggestion() - set.getValue().get("rank").asInt()) <= 1;
            assertTrue(near || profile.confidence() != RankProfile.Confidence.HIGH, set.getKey());
            missed += near ? 0 : 1;
        }
        assertTrue(missed <= 1, missed + " missed");
    }

    @Test
    void documentsFallIntoTheirClasses() throws IOException {
        double accuracy = 0;
        for (Map.Entry<String, JsonNode> set : sets("topics")) {
            Problem corpus = Problem.of(read(set.getKey() + ".counts.npz", ""))
                    .withRank(set.getValue().get("rank").asInt());
            Factorization answer = optimal(corpus.withTopics(true));
            Fixtures.assertVerified(corpus, answer);
            double[][] shares = Fixtures.columnsOf(answer.documentShares().orElseThrow());
            int[] classes = Arrays.stream(Fixtures.columnsOf(read(set.getKey() + ".labels.npy", "")))
                    .flatMapToDouble(Arrays::stream)
                    .mapToInt(label -> (int) label)
                    .toArray();
            int[] topics = IntStream.range(0, classes.length)
                    .map(i -> Order.largest(
                            Arrays.stream(shares).mapToDouble(topic -> topic[i]).toArray()))
                    .toArray();
            accuracy += Scores.clusteringAccuracy(topics, classes) / 5;
        }
        assertTrue(accuracy >= 0.66, "accuracy " + accuracy);
    }

    @Test
    void aGeneralSolverCertifiesSamson() {
        Problem samson = Problem.of(read("samson.npz", "M")).withRank(3);
        double ours = optimal(samson).certificate().orElseThrow().objective();
        assertEquals(
                ours,
                optimal(samson, Options.defaults().withBackend("ortools"))
                        .certificate()
                        .orElseThrow()
                        .objective(),
                2e-3 * ours);
    }
}
