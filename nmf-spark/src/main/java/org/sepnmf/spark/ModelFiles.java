package org.sepnmf.spark;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWriter;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import org.sepnmf.api.InvalidInputException;
import scala.Option;

/** A saved model: Spark's own {@code metadata} with the parameters, and beside it {@link Fitted} as JSON. */
final class ModelFiles {
    /** Raise it when the JSON changes, as it does with the components of {@link Fitted} and {@link Summary}. */
    private static final int FORMAT = 2;

    private static final String FORMAT_FIELD = "formatVersion";
    private static final String FILE = "model.json";
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

    private ModelFiles() {}

    static final class Writer extends MLWriter {
        private final SeparableNmfModel model;
        private final Fitted fitted;

        Writer(SeparableNmfModel model, Fitted fitted) {
            this.model = model;
            this.fitted = fitted;
        }

        @Override
        public void saveImpl(String path) {
            DefaultParamsWriter.saveMetadata(model, path, sparkSession());
            ObjectNode content = JSON.createObjectNode().put(FORMAT_FIELD, FORMAT);
            content.setAll(JSON.<ObjectNode>valueToTree(fitted));
            Path file = new Path(path, FILE);
            try (OutputStream out =
                    file.getFileSystem(sc().hadoopConfiguration()).create(file)) {
                out.write(JSON.writeValueAsBytes(content));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    static final class Reader extends MLReader<SeparableNmfModel> {
        @Override
        public SeparableNmfModel load(String path) {
            Fitted fitted = read(new Path(path, FILE));
            var metadata = DefaultParamsReader.loadMetadata(path, sparkSession(), SeparableNmfModel.class.getName());
            SeparableNmfModel model = new SeparableNmfModel(metadata.uid(), fitted);
            metadata.getAndSetParams(model, Option.empty());
            return model;
        }

        private Fitted read(Path file) {
            try (InputStream in = file.getFileSystem(sc().hadoopConfiguration()).open(file)) {
                ObjectNode content = JSON.readValue(in, ObjectNode.class);
                int format = content.path(FORMAT_FIELD).asInt();
                if (format < 1 || format > FORMAT) {
                    throw new InvalidInputException(
                            file + " has format " + format + ", and this release reads formats 1 to " + FORMAT
                                    + ". Load it with the release that saved it, or a later one.");
                }
                content.remove(FORMAT_FIELD);
                if (format == 1) {
                    content.putNull("rowWeights").putNull("scales").putNull("scaleSource");
                }
                return JSON.treeToValue(content, Fitted.class);
            } catch (IOException e) {
                throw new InvalidInputException(
                        file + " is missing or damaged. Give the folder that a SeparableNmfModel was saved to.", e);
            }
        }
    }
}
