package org.sepnmf.spark.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipFile;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sepnmf.spark.Mixtures;
import org.sepnmf.spark.NeedsSpark;
import org.sepnmf.spark.Sessions;

/** Gives the one jar to spark-submit, in processes that have no other class of ours. */
@NeedsSpark
class SubmitIT {
    private final String bundle = System.getProperty("nmf.bundle");

    @Test
    void theJarLeavesSparkOut() throws IOException {
        try (ZipFile jar = new ZipFile(bundle)) {
            assertTrue(jar.stream()
                    .filter(entry -> entry.getName().endsWith(".class"))
                    .allMatch(entry -> entry.getName().matches("(org/sepnmf|picocli)/.*")));
        }
    }

    @Test
    void runsOnTwoExecutors(@TempDir Path folder) throws IOException, InterruptedException {
        try (SparkSession spark = Sessions.local()) {
            Mixtures.SMALL.on(spark, 2).write().parquet(folder + "/in");
        }
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getenv("SPARK_HOME") + "/jars/*"));
        command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", Sessions.CLUSTER));
        Sessions.SETTINGS.forEach((key, value) -> command.addAll(List.of("--conf", key + "=" + value)));
        command.addAll(List.of("--conf", "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(bundle, folder + "/in", folder + "/out", "--id-col", "id", "--rank", "3", "--refine"));
        Path log = Path.of("target", "submit.log");
        Process submit = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(submit.waitFor(200, TimeUnit.SECONDS), "See " + log);
        } finally {
            submit.descendants().forEach(ProcessHandle::destroyForcibly);
            submit.destroyForcibly();
        }
        assertEquals(0, submit.exitValue(), "See " + log);
        assertTrue(Files.readString(log).contains("Status: optimal"), "See " + log);
        for (String file : List.of("W/_SUCCESS", "H/_SUCCESS", "model/model.json", "result.json")) {
            assertTrue(Files.exists(folder.resolve("out").resolve(file)), file);
        }
    }
}
