package org.sepnmf.acceptance.backends;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sepnmf.acceptance.backends.Jvm.join;
import static org.sepnmf.acceptance.backends.Jvm.path;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the example host, compiled once, in JVMs that differ only in their jars. */
class EmbeddingTest {
    private static final String HOST = "com.example.host.Unmix";
    private static final String BASE = path("host", "nmf-api", "nmf-core", "nmf-linalg");
    private static final String OJALGO = path("backend-ojalgo", "ojalgo");
    private static final String ORTOOLS = path("backend-ortools", "ortools-java", "protobuf-java", "jna");
    private static final String JOPTIMIZER = path(
            "backend-joptimizer",
            "joptimizer",
            "colt",
            "csparsej",
            "commons-logging",
            "commons-math3",
            "commons-lang3");
    private static final String NATIVES = path("ortools-(linux|darwin|win32)-[^/]*");

    @TempDir
    Path scratch;

    @ParameterizedTest(name = "on the module path: {0}")
    @ValueSource(booleans = {false, true})
    void eachJarThatIsAddedChangesTheChoice(boolean modular) throws Exception {
        assertTrue(!modular || run(true, join(BASE, OJALGO)).err().matches("(?s).*nmf \\d.*"), "the version");
        Jvm bare = run(modular, BASE).exits(2);
        assertTrue(bare.err().startsWith("No backend was found. Add org.sepnmf:backend-admm"), bare.err());

        // CPLEX would be preferred to the next three, but is not installed.
        String jars = join(BASE, path("backend-cplex"), JOPTIMIZER);
        assertSolvesOn("joptimizer", run(modular, jars));
        assertSolvesOn("ojalgo", run(modular, join(jars, OJALGO)));
        assertSolvesOn("ortools", run(modular, join(jars, OJALGO, ORTOOLS)));
        assertSolvesOn("admm", run(modular, join(jars, OJALGO, ORTOOLS, path("backend-admm"))));
    }

    @Test
    void brokenProvidersAndMissingLibrariesDoNotHideTheOthers() throws Exception {
        String broken = join(
                Jvm.registering(scratch, "no.such.Backend", "java.lang.String"),
                path("backend-ortools", "backend-joptimizer"),
                BASE);
        assertSolvesOn("ojalgo", run(false, join(broken, OJALGO)));

        String message = run(false, broken).exits(2).err();
        assertTrue(message.contains("Add com.google.ortools:ortools-java"), message);
        assertTrue(message.contains("Add com.joptimizer:joptimizer"), message);
        assertTrue(message.contains("no.such.Backend"), message);
    }

    @Test
    void aHostLinksIntoAnImageOfItsOwn() throws Exception {
        assumeTrue(Files.isDirectory(Path.of(System.getProperty("java.home"), "jmods")), "This JDK has no jmods.");
        Path image = scratch.resolve("image");
        StringWriter said = new StringWriter();
        int code = java.util.spi.ToolProvider.findFirst("jlink")
                .orElseThrow()
                .run(
                        new PrintWriter(said),
                        new PrintWriter(said),
                        "-p",
                        join(BASE, path("backend-admm")),
                        "--add-modules",
                        "com.example.host,org.sepnmf.core,org.sepnmf.backend.admm,jdk.incubator.vector",
                        "--output",
                        image.toString());
        assertEquals(0, code, said::toString);

        Process host = new ProcessBuilder(
                        image.resolve("bin/java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-m",
                        "com.example.host/" + HOST)
                .redirectErrorStream(true)
                .start();
        String printed = new String(host.getInputStream().readAllBytes(), UTF_8);
        assertTrue(printed.contains("OPTIMAL on admm") && !printed.contains("PLAIN_KERNELS"), printed);
    }

    @Test
    void orToolsSaysWhyItsNativeLibraryDoesNotLoad() throws Exception {
        String withoutJar =
                Jvm.run(scratch, "", "-cp", join(BASE, ORTOOLS), HOST).exits(2).err();
        assertTrue(withoutJar.contains("Put this platform's jar"), withoutJar);

        String nowhere = "-Djava.io.tmpdir=" + scratch.resolve("missing");
        String withoutRoom = Jvm.run(scratch, "", nowhere, "-cp", join(BASE, ORTOOLS, NATIVES), HOST)
                .exits(2)
                .err();
        assertTrue(withoutRoom.contains("Set -Djava.io.tmpdir"), withoutRoom);
    }

    @Test
    void backendsThatAreNotChosenLoadNoVendorClass() throws Exception {
        String loaded = Jvm.run(scratch, "", "-verbose:class", "-cp", Jvm.wholeClassPath(), HOST)
                .exits(0)
                .out();
        assertTrue(loaded.contains(" org.sepnmf.backend.ortools.OrToolsBackend "));
        for (String vendor : new String[] {" org.ojalgo.", " com.google.", " com.joptimizer.", " cern."}) {
            assertFalse(loaded.contains(vendor), vendor);
        }
    }

    /** The native jars have no valid module names, so they always stay on the class path. */
    private Jvm run(boolean modular, String jars) throws Exception {
        return modular
                ? Jvm.run(scratch, "", "-cp", NATIVES, "-p", jars, "-m", "com.example.host/" + HOST)
                : Jvm.run(scratch, "", "-cp", join(jars, NATIVES), HOST);
    }

    /** Any line that the host did not print itself came from a solver, perhaps from its native code. */
    private static void assertSolvesOn(String backend, Jvm host) {
        String lines = host.exits(0).out().replace("\r", "").replaceAll("round .*\n", "");
        assertEquals(
                "OPTIMAL on " + backend
                        + ": columns [1, 2, 4]\na new spectrum is 49% spectrum 1\nspectrum 3 is 32% spectrum 1\n",
                lines);
        assertTrue(
                host.err().replaceAll("(WARNING|PLAIN_KERNELS): .*\\R|\\R", "").matches("nmf (\\d[\\w.-]*|unknown)"),
                host.err());
    }
}
