package org.sepnmf.cli.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sepnmf.api.Progress;
import org.sepnmf.api.Selection;
import org.sepnmf.cli.Invocation;

class TerminalTest {
    @Property(seed = "1", tries = 300)
    void anyNumberAndTextGiveStrictJson(@ForAll long bits, @ForAll String text) {
        double value = Double.longBitsToDouble(bits);
        JsonNode json =
                Invocation.parse(JsonWriter.compact(out -> out.field("x", value).field("text", text)));
        assertEquals(text, json.get("text").asText());
        assertTrue(
                Double.isFinite(value)
                        ? json.get("x").asDouble() == value
                        : json.get("x").isNull());
    }

    @Test
    void whatIsNotFiniteIsNullAtAnyDepth() {
        String json = JsonWriter.compact(out -> out.field("a", new double[] {1, Double.NaN})
                .field("b", Map.of("c", List.of(Float.NEGATIVE_INFINITY)))
                .field("d", OptionalDouble.empty())
                .field("e", Selection.BEST_FIT));
        assertEquals("{\"a\":[1.0,null],\"b\":{\"c\":[null]},\"d\":null,\"e\":\"best-fit\"}", json);
    }

    @Property(seed = "2", tries = 300)
    void numbersKeepTheirDigits(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        if (Math.abs(value) < 1e308) {
            assertEquals(value, Double.parseDouble(Text.number(value, 4)), Math.abs(value) * 5e-4);
        }
    }

    @Property(seed = "3", tries = 300)
    void countsAreGrouped(@ForAll long value) {
        assertEquals(String.format(Locale.ROOT, "%,d", value), Text.count(value));
    }

    @Test
    void shellWordsAreQuotedOnlyWhereNeeded() {
        assertEquals("a.csv 'my $file' 'it'\\''s' ''", Text.shellWords(List.of("a.csv", "my $file", "it's", "")));
    }

    @Test
    void tablesAlignNumbersRightAndDisarmControlCharacters() {
        StringWriter text = new StringWriter();
        new Table("n", "name").row(100, "a\u001b[2J").row("2%", "b\nc").print(new PrintWriter(text));
        assertEquals(
                List.of("  n  name", "100  a [2J", " 2%  b c"),
                text.toString().lines().toList());
    }

    @Test
    void theBarFillsAsTheGapClosesAndIsErasedAtTheEnd() {
        StringWriter screen = new StringWriter();
        try (ProgressLine line = ProgressLine.on(new PrintWriter(screen), 80)) {
            for (double gap : new double[] {Double.POSITIVE_INFINITY, 0.009, 0}) {
                line.gapTowards(1e-4).accept(new Progress(1, 1, 1, gap, 1, 1, Duration.ZERO));
                line.redraw();
            }
        }
        String bars = "(?s).*\\[\\.{20}].*\\[#{10}\\.{10}] round 1, gap 0.9%.*\\[#{20}].*\r +\r";
        assertTrue(screen.toString().matches(bars), screen.toString());
    }

    @Test
    void aPipeGetsWholeLinesThatStay() {
        StringWriter log = new StringWriter();
        try (ProgressLine line = ProgressLine.logged(new PrintWriter(log), Duration.ofDays(1))) {
            line.show("searching");
            line.redraw();
            line.redraw();
        }
        assertTrue(log.toString().matches("(progress: [\\d.]+ s  searching\\R){2}"), log::toString);
    }

    @Test
    void progressKeepsWithinANarrowTerminal() {
        StringWriter screen = new StringWriter();
        try (ProgressLine line = ProgressLine.on(new PrintWriter(screen), 40)) {
            line.show(0.5, "round 12, gap 1.23% (aim 0.1%), and more words than fit");
            line.redraw();
        }
        assertTrue(screen.toString().contains("gap 1.23%"), screen::toString);
        assertEquals(
                39, screen.toString().lines().mapToInt(String::length).max().orElseThrow());
    }
}
