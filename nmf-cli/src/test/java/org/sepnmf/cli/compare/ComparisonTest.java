package org.sepnmf.cli.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final BackendOutcome EXACT = run("exact", "optimal", 2, 2, 1, 5);
    private static final BackendOutcome FAILED = BackendOutcome.withoutRun("broken", "failed", "It crashed.");
    private static final BackendOutcome ABSENT = BackendOutcome.withoutRun("absent", "unavailable", "Install it.");
    private static final BackendOutcome INFEASIBLE =
            new BackendOutcome(Map.of("backend", "strict", "status", "infeasible"));

    @Test
    void overlappingBoundsAndEqualColumnsAgree() {
        assertVerdict(0, "exact and near agree", EXACT, run("near", "optimal", 1.999, 2.001, 1, 5), FAILED);
        assertVerdict(0, "agree that the model is infeasible", INFEASIBLE, INFEASIBLE);
    }

    @Test
    void anExactCopyCountsAsTheSameColumn() {
        assertVerdict(0, "the same, or exact copies", EXACT, run("copy", "optimal", 1.999, 2.001, 5, 11));
    }

    @Test
    void otherColumnsDisagree() {
        assertVerdict(1, "1 shared with exact", EXACT, run("tied", "optimal", 1.999, 2.001, 1, 6));
    }

    @Test
    void contradictoryBoundsDisagree() {
        assertVerdict(1, "contradict", EXACT, run("high", "limit", 2.1, 3, 1, 5));
        assertVerdict(1, "contradict", EXACT, INFEASIBLE);
    }

    @Test
    void anUnfinishedRunIsHeldToItsBoundsOnly() {
        assertVerdict(0, "Only exact finished", EXACT, run("slow", "limit", 1, 3, 2, 6));
    }

    @Test
    void withNoProofTheExitCodeTellsWhy() {
        assertVerdict(3, "No backend finished", run("slow", "limit", 1, 3, 2, 6), FAILED);
        assertVerdict(1, "broken: It crashed.", FAILED, ABSENT);
        assertVerdict(2, "absent: Install it.", ABSENT);
    }

    /** The columns from 10 on are copies of the first ten. */
    private static BackendOutcome run(String backend, String status, double lower, double upper, Integer... columns) {
        Map<String, Object> fields = new HashMap<>(Map.of("backend", backend, "status", status));
        fields.putAll(Map.of("lowerBound", lower, "objective", upper, "columns", List.of(columns)));
        fields.put(
                BackendOutcome.FINGERPRINTS,
                Stream.of(columns).map(column -> column % 10).toList());
        return new BackendOutcome(fields);
    }

    private static void assertVerdict(int exitCode, String words, BackendOutcome... entries) {
        Comparison comparison = new Comparison(List.of(entries), false);
        StringWriter text = new StringWriter();
        Presentation.print(new PrintWriter(text), comparison);
        assertEquals(exitCode, comparison.exitCode());
        assertTrue(text.toString().contains(words), text::toString);
    }
}
