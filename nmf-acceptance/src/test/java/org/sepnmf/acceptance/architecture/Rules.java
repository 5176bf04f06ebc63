package org.sepnmf.acceptance.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The architecture, by name. */
final class Rules {
    /** Each module, with the others that it may use. */
    enum Layer {
        API("api"),
        LINALG("linalg"),
        CORE("core", API, LINALG),
        ADMM("backend.admm", API, LINALG),
        OJALGO("backend.ojalgo", API),
        ORTOOLS("backend.ortools", API),
        JOPTIMIZER("backend.joptimizer", API),
        CPLEX("backend.cplex", API),
        TCK("tck", API),
        IO("io", API),
        LAB("lab", API),
        CLI("cli", API, IO, LAB),
        BENCH("bench", API, LINALG, IO, LAB, CLI);

        final String packages;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<Layer> below;

        Layer(String name, Layer... below) {
            this.packages = "org.sepnmf." + name + "..";
            this.below = List.of(below);
        }

        ArchRule rule() {
            String[] allowed = Stream.concat(Stream.of(this), below.stream())
                    .map(layer -> layer.packages)
                    .toArray(String[]::new);
            return noClasses()
                    .that()
                    .resideInAPackage(packages)
                    .should()
                    .dependOnClassesThat(resideInAPackage("org.sepnmf..").and(not(resideInAnyPackage(allowed))));
        }
    }

    private static final Set<String> RELEASED_NAMESAKES =
            Set.of("org.sepnmf.io.Dataset", "org.sepnmf.lab.generate.Dataset", "org.sepnmf.cli.Main");

    private Rules() {}

    static Map<String, ArchRule> all() {
        Map<String, ArchRule> rules = new LinkedHashMap<>();
        for (Layer layer : Layer.values()) {
            rules.put("layer " + layer, layer.rule());
        }
        rules.put("vendor ojAlgo", confined(Layer.OJALGO, "org.ojalgo.."));
        rules.put("vendor OR-Tools", confined(Layer.ORTOOLS, "com.google.ortools..", "com.google.protobuf.."));
        rules.put("vendor JOptimizer", confined(Layer.JOPTIMIZER, "com.joptimizer..", "cern.."));
        // Even its own backend must load without IBM's jar.
        rules.put("vendor CPLEX", noClasses().should().dependOnClassesThat().resideInAPackage("ilog.."));
        rules.put("vendor Vector API", confined(Layer.LINALG, "jdk.incubator.vector.."));
        rules.put("vendor picocli", confined(Layer.CLI, "picocli.."));
        rules.put(
                "api needs no library",
                classes()
                        .that()
                        .resideInAPackage(Layer.API.packages)
                        .should()
                        .onlyDependOnClassesThat()
                        .resideInAnyPackage("org.sepnmf..", "java..", "org.jspecify.."));
        rules.put(
                "every class has a layer",
                classes()
                        .should()
                        .resideInAnyPackage(Arrays.stream(Layer.values())
                                .map(layer -> layer.packages)
                                .toArray(String[]::new)));
        rules.put("one name, one class", classes().that().areTopLevelClasses().should(haveANameOfTheirOwn()));
        rules.put("no cycles", slices().matching("org.sepnmf.(**)").should().beFreeOfCycles());
        return rules;
    }

    /** The benchmarks, which are not shipped, may call a library directly to measure it as a peer. */
    private static ArchRule confined(Layer owner, String... vendor) {
        return noClasses()
                .that()
                .resideOutsideOfPackages(owner.packages, Layer.BENCH.packages)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(vendor);
    }

    /** A nested class is known by its owner's name too. Spark's classes are not on this class path, so their files are counted. */
    private static ArchCondition<JavaClass> haveANameOfTheirOwn() {
        return new ArchCondition<>("have a simple name of their own") {
            private final List<String> names = new ArrayList<>();

            @Override
            public void init(Collection<JavaClass> all) {
                names.clear();
                all.forEach(type -> names.add(type.getSimpleName()));
                try (Stream<Path> files = Files.walk(Path.of("../nmf-spark/src/main/java"))) {
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".java"))
                            .forEach(name -> names.add(name.replace(".java", "")));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }

            @Override
            public void check(JavaClass type, ConditionEvents events) {
                if (Collections.frequency(names, type.getSimpleName()) > 1
                        && !RELEASED_NAMESAKES.contains(type.getName())
                        && !type.getSimpleName().equals("package-info")) {
                    events.add(SimpleConditionEvent.violated(
                            type, type.getName() + " shares its name with another class."));
                }
            }
        };
    }
}
