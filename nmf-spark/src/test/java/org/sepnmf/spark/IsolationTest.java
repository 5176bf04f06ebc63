package org.sepnmf.spark;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

class IsolationTest {
    private final XPath xpath = XPathFactory.newDefaultInstance().newXPath();

    private XPathNodes find(String module, String expression) throws XPathExpressionException {
        InputSource pom =
                new InputSource(Path.of("..", module, "pom.xml").toUri().toString());
        return xpath.evaluateExpression(expression, pom, XPathNodes.class);
    }

    @Test
    void sparkUsesOnlyThePipelineAndTheSweepsOfCore() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("org.sepnmf.core..")
                        .and(resideOutsideOfPackages("org.sepnmf.core.pipeline", "org.sepnmf.core.sweep")))
                .check(new ClassFileImporter().importPath("target/classes"));
    }

    /** So a build of the command line, which takes only the modules that it needs, never fetches Spark. */
    @Test
    void noOtherModuleDependsOnSpark() throws XPathExpressionException {
        List<String> modules = new ArrayList<>(List.of("."));
        for (Node module : find(".", "//*[local-name() = 'module']")) {
            modules.add(module.getTextContent());
        }
        List<String> dependents = new ArrayList<>();
        for (String module : modules) {
            String onSpark = "//*[local-name() = 'dependency'][not(ancestor::*[local-name() = 'dependencyManagement'])]"
                    + "[* = 'org.apache.spark' or * = 'nmf-spark']";
            if (find(module, onSpark).size() > 0) {
                dependents.add(module);
            }
        }
        assertEquals(List.of("nmf-spark"), dependents);
    }
}
