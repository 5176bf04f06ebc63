package org.sepnmf.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.SparkEnv;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Status;
import scala.reflect.ClassTag;

@NeedsSpark
class ModelFilesTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/model-format-1");

    private final SparkSession spark = Sessions.local();

    @TempDir
    Path folder;

    private Dataset<Row> points() {
        return spark.sql("select * from values (10, array(4, 0, 1)), (20, array(2, 1, 1)), (30, array(0, 2, 1)),"
                + " (40, array(0, 0, 0)) as points(id, bands)");
    }

    @Test
    void savesAndLoadsInAPipeline() throws IOException {
        SeparableNmf estimator =
                new SeparableNmf().setFeaturesCol("bands").setIdCol("id").setOutputCol("h");
        estimator.setRank(2).setNoise(0.01).setSeed(5).setBackendOption().save(folder + "/estimator");
        PipelineModel saved = new Pipeline()
                .setStages(new PipelineStage[] {SeparableNmf.load(folder + "/estimator")})
                .fit(points());
        saved.save(folder + "/pipeline");

        SeparableNmfModel before = (SeparableNmfModel) saved.stages()[0];
        SeparableNmfModel after =
                (SeparableNmfModel) PipelineModel.load(folder + "/pipeline").stages()[0];
        assertEquals(List.of(10L, 30L), after.ids());
        assertEquals("5", after.summary().provenance().get("seed"));
        assertEquals(before.summary(), after.summary());
        assertEquals(before.w(), after.w());
        assertEquals("h", after.getOutputCol());
    }

    @Test
    void keepsAndAppliesTheWeightsAndTheScales() throws IOException {
        Random random = new Random(1);
        double[][] spectra = {
            random.doubles(12).toArray(), random.doubles(12, 0, 0.1).toArray()
        };
        List<Row> rows = IntStream.range(0, 101)
                .mapToObj(j -> RowFactory.create(
                        j / 100.0,
                        IntStream.range(0, 12)
                                .mapToDouble(i -> j / 100.0 * spectra[0][i]
                                        + (1 - j / 100.0) * spectra[1][i]
                                        + (i == 0 ? 0.05 : 1e-4) * random.nextGaussian())
                                .toArray()))
                .toList();
        Dataset<Row> data = spark.createDataFrame(rows, StructType.fromDDL("truth double, features array<double>"));
        SeparableNmfModel model = new SeparableNmf()
                .setRank(2)
                .setRefine(true)
                .setFractionsCol("fractions")
                .fit(data);
        model.save(folder + "/model");
        SeparableNmfModel loaded = SeparableNmfModel.load(folder + "/model");

        assertArrayEquals(
                model.basis().rowWeights().orElseThrow(),
                loaded.basis().rowWeights().orElseThrow());
        for (Row row : loaded.transform(data).select("truth", "fractions").collectAsList()) {
            assertEquals(row.getDouble(0), row.<Double>getList(1).get(1), 0.02);
        }
    }

    @Test
    void keepsInfiniteBounds() throws IOException {
        SeparableNmfModel infeasible = new SeparableNmf()
                .setFeaturesCol("bands")
                .setModel("hottopixx")
                .setRank(1)
                .setNoise(0.01)
                .fit(points());
        infeasible.save(folder + "/model");
        Summary loaded = SeparableNmfModel.load(folder + "/model").summary();
        assertEquals(Double.POSITIVE_INFINITY, loaded.proof().lowerBound());
        assertEquals(infeasible.summary(), loaded);
    }

    @Test
    void loadsTheFirstFormat() {
        SeparableNmfModel model = SeparableNmfModel.load(FORMAT_1.toString());
        assertEquals(Status.OPTIMAL, model.summary().status());
        assertArrayEquals(new double[] {4, 0, 1, 0, 2, 1}, model.w().values());
        List<Double> mixed =
                model.transform(points()).filter("id = 20").select("h").first().getList(0);
        assertEquals(0.5, mixed.get(0), 1e-9);
        assertEquals(0.5, mixed.get(1), 1e-9);
    }

    @Test
    void refusesALaterFormatAndADamagedFile() throws IOException {
        for (List<String> sample : List.of(
                List.of("{\"formatVersion\": 3}", "has format 3"),
                List.of("{\"formatVersion\": 1}", "damaged"),
                List.of("{\"formatV", "damaged"))) {
            Files.writeString(folder.resolve("model.json"), sample.get(0));
            String message = assertThrows(InvalidInputException.class, () -> SeparableNmfModel.load(folder.toString()))
                    .getMessage();
            assertTrue(message.contains(sample.get(1)), message);
        }
    }

    @Test
    void aModelSurvivesKryoTakesNamesInAnyCaseAndStatesItsVectorsSize() {
        Dataset<Row> vectors = points().withColumn(
                        "bands",
                        org.apache.spark.ml.functions.array_to_vector(
                                org.apache.spark.sql.functions.col("bands").cast("array<double>")));
        SeparableNmfModel model = new SeparableNmf()
                .setFeaturesCol("BANDS")
                .setIdCol("Id")
                .setRank(2)
                .setNoise(0.01)
                .fit(vectors);
        // A broadcast on one machine is never read back, so its serializer is called here.
        SerializerInstance kryo = SparkEnv.get().serializer().newInstance();
        ClassTag<SeparableNmfModel> tag = ClassTag.apply(SeparableNmfModel.class);
        SeparableNmfModel sent = kryo.deserialize(kryo.serialize(model, tag), tag);

        assertEquals(model.summary(), sent.summary());
        assertEquals(
                List.of(10L, 30L),
                spark.sparkContext().broadcast(model, tag).value().ids());
        assertEquals(
                2,
                AttributeGroup.fromStructField(sent.transform(vectors).schema().apply("abundances"))
                        .size());
        assertEquals(4, sent.transform(vectors).collectAsList().size());
    }
}
