package org.sepnmf.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.junit.jupiter.api.Test;
import org.sepnmf.api.Problem;

/** Spark's parameters have the command line's names, and mean what the API's settings do. */
class SettingsTest {
    private static final Path TABLE = Path.of("../nmf-api/src/test/resources/settings.txt");

    @Test
    void everyParameterIsInTheTableAndIsPassedOn() throws Exception {
        Set<String> seen = new HashSet<>(Set.of("featuresCol", "idCol", "outputCol", "fractionsCol", "residualCol"));
        for (String line : Files.readAllLines(TABLE)) {
            String[] row = line.split(" \\| ", -1);
            if (!line.startsWith("#") && !row[4].equals("-")) {
                String name = Pattern.compile("-(\\w)")
                        .matcher(row[3].substring(2).split(" ", -1)[0])
                        .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
                SeparableNmf estimator = new SeparableNmf();
                Param<Object> param = estimator.getParam(name);
                estimator.set(param, param.jsonDecode(row[4]));
                Settings settings = new Settings(estimator);
                Object owner = Stream.of(Problem.class.getMethods())
                                .anyMatch(method -> method.getName().equals(row[1]))
                        ? settings.problem(2, 3)
                        : settings.options();

                assertEquals(
                        row[2], owner.getClass().getMethod(row[1]).invoke(owner).toString(), name);
                seen.add(name);
            }
        }
        assertEquals(
                seen, Stream.of(new SeparableNmf().params()).map(Param::name).collect(Collectors.toSet()));
    }

    @Test
    void theDefaultsAreTheEnginesAndStateNoModel() {
        SeparableNmf estimator = new SeparableNmf();

        assertEquals("features", estimator.getOrDefault(estimator.featuresCol()));
        assertEquals("lp", estimator.getOrDefault(estimator.method()));
        assertEquals(1e-3, estimator.getOrDefault(estimator.gap()));
        assertFalse(new Settings(estimator.copy(ParamMap.empty())).problem(2, 3).statesModel());
    }
}
