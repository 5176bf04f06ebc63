package org.sepnmf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** One run of the program in this JVM. */
public record Invocation(int exitCode, String out, String err) {
    public static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int code = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Invocation(code, out.toString(), err.toString());
    }

    /** Parses one strict JSON value with nothing after it. */
    public static JsonNode parse(String text) {
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Invocation exits(int expected) {
        assertEquals(expected, exitCode, err);
        return this;
    }

    public JsonNode json() {
        return parse(out);
    }

    public Invocation prints(String part) {
        assertTrue(out.contains(part), out);
        return this;
    }

    public Invocation says(String part) {
        assertTrue(err.contains(part), err);
        return this;
    }

    /** Exit 2 with this cause, no result, and no stack trace. */
    public void isRefused(String cause) {
        exits(2).says(cause);
        assertTrue(out.isEmpty() || json().get("status").asText().equals("error"), out);
        assertFalse(err.contains("Exception"), err);
    }
}
