package org.sepnmf.acceptance.architecture;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles a class that breaks each rule, and sees the rule fail on it. */
class RulesTest {
    private static final String CORE = "org.sepnmf.core.CoreEngine";
    private static final String ADMM = "org.sepnmf.backend.admm.AdmmBackend";
    private static final List<Breach> BREACHES = List.of(
            new Breach("layer API", "api.UsesCore", CORE),
            new Breach("layer LINALG", "linalg.KnowsNmf", "org.sepnmf.api.Problem"),
            new Breach("layer CORE", "core.NamesBackend", ADMM),
            new Breach("layer ADMM", "backend.admm.UsesCore", CORE),
            new Breach("layer OJALGO", "backend.ojalgo.UsesBackend", ADMM),
            new Breach("layer ORTOOLS", "backend.ortools.UsesCore", CORE),
            new Breach("layer JOPTIMIZER", "backend.joptimizer.UsesCore", CORE),
            new Breach("layer CPLEX", "backend.cplex.UsesBackend", ADMM),
            new Breach("layer TCK", "tck.UsesCore", CORE),
            new Breach("layer IO", "io.UsesCli", "org.sepnmf.cli.Main"),
            new Breach("layer LAB", "lab.UsesCore", CORE),
            new Breach("layer CLI", "cli.UsesCore", CORE),
            new Breach("layer CLI", "cli.UsesBackend", ADMM),
            new Breach("layer BENCH", "bench.UsesCore", CORE),
            new Breach("vendor ojAlgo", "core.UsesOjAlgo", "org.ojalgo.OjAlgoUtils"),
            new Breach("vendor OR-Tools", "backend.ojalgo.UsesOrTools", "com.google.ortools.Loader"),
            new Breach("vendor JOptimizer", "linalg.UsesColt", "cern.colt.matrix.DoubleMatrix1D"),
            new Breach("vendor CPLEX", "backend.cplex.LinksCplex", "ilog.cplex.IloCplex"),
            new Breach("vendor Vector API", "core.UsesVectors", "jdk.incubator.vector.DoubleVector"),
            new Breach("vendor picocli", "io.UsesPicocli", "picocli.CommandLine"),
            new Breach("api needs no library", "api.UsesJackson", "com.fasterxml.jackson.core.JsonFactory"),
            new Breach("every class has a layer", "stray.Homeless", "Object"),
            new Breach("one name, one class", "io.Egg", "Object"),
            new Breach("one name, one class", "io.SeparableNmf", "Object"),
            new Breach("no cycles", "core.hen.Hen", "org.sepnmf.core.egg.Egg"),
            new Breach("no cycles", "core.egg.Egg", "org.sepnmf.core.hen.Hen"));

    /** A class under org.sepnmf with a field of a type that the rule forbids there. */
    private record Breach(String rule, String name, String uses) {
        String className() {
            return "org.sepnmf." + name;
        }
    }

    @Test
    void everyRuleHasABreach() {
        assertEquals(Rules.all().keySet(), BREACHES.stream().map(Breach::rule).collect(toSet()));
    }

    @TestFactory
    Stream<DynamicTest> eachRuleReportsItsBreach(@TempDir Path folder) throws IOException {
        JavaClasses faulty = compile(folder);
        return BREACHES.stream()
                .map(breach -> dynamicTest(breach.name(), () -> {
                    List<String> violations = Rules.all()
                            .get(breach.rule())
                            .evaluate(faulty)
                            .getFailureReport()
                            .getDetails();
                    assertTrue(violations.toString().contains(breach.className()), violations::toString);
                }));
    }

    private static JavaClasses compile(Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none", "--add-modules", "jdk.incubator.vector", "-cp", System.getProperty("java.class.path")));
        arguments.add(writeSource(folder, "ilog.cplex.IloCplex", "Object"));
        for (Breach breach : BREACHES) {
            arguments.add(writeSource(folder, breach.className(), breach.uses()));
        }
        OutputStream quiet = OutputStream.nullOutputStream();
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, quiet, quiet, arguments.toArray(String[]::new)));
        return new ClassFileImporter().importPath(folder.resolve("org"));
    }

    private static String writeSource(Path folder, String className, String uses) throws IOException {
        int dot = className.lastIndexOf('.');
        Path file = folder.resolve(className.replace('.', '/') + ".java");
        Files.createDirectories(file.getParent());
        String source = "package %s; public class %s { %s field; }"
                .formatted(className.substring(0, dot), className.substring(dot + 1), uses);
        return Files.writeString(file, source).toString();
    }
}
