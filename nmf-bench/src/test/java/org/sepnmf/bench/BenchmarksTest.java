package org.sepnmf.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class BenchmarksTest {
    private final StringWriter out = new StringWriter();

    private int run(String... arguments) {
        return Benchmarks.run(new PrintWriter(out, true), new PrintWriter(new StringWriter()), arguments);
    }

    @Test
    void saysWhatWasNotRun() {
        assertEquals(0, run("scenes"));
        assertTrue(out.toString().contains("Not run: scenes. It needs real/usgs"), out.toString());
    }

    @Test
    void aFailureShowsInTheExitCodeAndDoesNotStopTheRest() {
        assertEquals(1, run("scenes", "topics", "--data", "no-such-folder"));
        assertTrue(out.toString().matches("(?s).*Failed: scenes.*Failed: topics.*"), out.toString());
    }

    @Test
    void refusesAnUnknownPartBeforeRunningAny() {
        assertEquals(2, run("scenes", "sceens"));
        assertEquals("", out.toString());
    }
}
