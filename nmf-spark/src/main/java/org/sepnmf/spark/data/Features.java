package org.sepnmf.spark.data;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;
import scala.collection.Iterator;
import scala.collection.Seq;

/** Checks and reads the fields of a dataset that hold the data points and their ids. */
public final class Features {
    private static final Set<DataType> WHOLE_NUMBERS =
            Set.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

    private Features() {}

    /** Whether the field holds vectors. If not it holds arrays of numbers, or is refused. */
    public static boolean areVectors(StructType schema, String name) {
        DataType type = typeOf(schema, name, "featuresCol");
        if (type instanceof ArrayType array && array.elementType() instanceof NumericType) {
            return false;
        }
        if (type.equals(SQLDataTypes.VectorType())) {
            return true;
        }
        throw new InvalidInputException("The column '" + name + "' has the type " + type.simpleString()
                + ". Give arrays of numbers or spark.ml vectors; array() or VectorAssembler makes them.");
    }

    /** The field, as {@link #read} takes it. */
    public static Column values(StructType schema, String name) {
        return areVectors(schema, name) ? field(name) : field(name).cast("array<double>");
    }

    /** The field of ids, as longs. */
    public static Column ids(StructType schema, String name) {
        DataType type = typeOf(schema, name, "idCol");
        if (!WHOLE_NUMBERS.contains(type)) {
            throw new InvalidInputException("The id column '" + name + "' has the type " + type.simpleString()
                    + ". Give whole numbers; xxhash64() makes them from any key.");
        }
        return field(name).cast(DataTypes.LongType);
    }

    /** Quoted, so that a dot in a name is only a dot. */
    private static Column field(String name) {
        return functions.col("`" + name.replace("`", "``") + "`");
    }

    private static DataType typeOf(StructType schema, String name, String parameter) {
        return fieldOf(schema, name)
                .map(StructField::dataType)
                .orElseThrow(() -> new InvalidInputException("There is no column '" + name + "'. Set " + parameter
                        + " to one of " + String.join(", ", schema.fieldNames()) + "."));
    }

    /** The field of this name, in any case unless {@code spark.sql.caseSensitive} is on. */
    public static Optional<StructField> fieldOf(StructType schema, String name) {
        boolean exact = SQLConf.get().caseSensitiveAnalysis();
        return Arrays.stream(schema.fields())
                .filter(field ->
                        exact ? field.name().equals(name) : field.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /**
     * The values of one row.
     *
     * @throws InvalidInputException with a message that goes on from the name of the row
     */
    public static double[] read(@Nullable Object cell) {
        if (cell == null) {
            throw new InvalidInputException("is null. Filter such rows out.");
        }
        double[] values = cell instanceof Vector vector ? vector.toArray() : unboxed((Seq<?>) cell);
        if (values.length == 0) {
            throw new InvalidInputException("has no values. Filter such rows out.");
        }
        double norm = 0;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw unusable(values[i], i);
            }
            norm += Math.abs(values[i]);
        }
        if (Double.isInfinite(norm)) {
            throw new InvalidInputException("has values whose sum overflows. Scale the data down.");
        }
        return values;
    }

    private static double[] unboxed(Seq<?> cell) {
        double[] values = new double[cell.length()];
        Iterator<?> entries = cell.iterator();
        for (int i = 0; i < values.length; i++) {
            if (!(entries.next() instanceof Double value)) {
                throw unusable("null", i);
            }
            values[i] = value;
        }
        return values;
    }

    private static InvalidInputException unusable(Object value, int place) {
        return new InvalidInputException(
                "has " + value + " at index " + place + ". Filter such rows out, or remove that index from every row.");
    }
}
