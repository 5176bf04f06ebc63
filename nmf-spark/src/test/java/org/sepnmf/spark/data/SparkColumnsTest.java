package org.sepnmf.spark.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF0;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.spark.NeedsSpark;
import org.sepnmf.spark.Sessions;

@NeedsSpark
class SparkColumnsTest {
    private final SparkSession spark = Sessions.local();
    private final List<Long> bytes = new ArrayList<>();

    private SparkColumns load(Dataset<Row> data) {
        return new SparkColumns(data, "features", Optional.empty(), (step, size) -> bytes.add(size));
    }

    /** Column j is (j, 0, 0, 0): so the first is zero, and the packs are sparse. */
    private Dataset<Row> counting(int columns, int partitions) {
        return spark.range(0, columns, 1, partitions).selectExpr("array(id, 0, 0, 0) as features");
    }

    /** The number of columns, and the sum of their indices times their norms. */
    private static double[] sums(SparkColumns source) {
        return source.total(2, (sums, block) -> {
            for (int k = 0; k < block.size(); k++) {
                sums[0]++;
                sums[1] += block.index(k) * block.norm(k);
            }
        });
    }

    @Test
    void oneStateReachesTheDriverHoweverTheDataIsSplit() {
        List<Long> sizes = new ArrayList<>();
        // One partition; several packs in each; empty partitions in a tree of two levels.
        for (int[] shape : new int[][] {{20, 1}, {2000, 3}, {20, Tree.FAN_IN + 2}}) {
            int n = shape[0];
            try (SparkColumns source = load(counting(n, shape[1]))) {
                assertArrayEquals(new double[] {n - 1, (n - 1.0) * n * (2 * n - 1) / 6}, sums(source));
                sizes.add(bytes.get(bytes.size() - 1));
                assertEquals(
                        List.of(n - 1.0, 1.0, 10.0, 1.0),
                        source.fetch(n - 1, 1, 10, 1).stream()
                                .map(column -> column.norm())
                                .toList());
            }
        }
        assertEquals(1, sizes.stream().distinct().count(), sizes::toString);
    }

    @Test
    void aPartitionThatComesBackChangedIsAnError() {
        var clock = functions.udf((UDF0<Long>) System::nanoTime, DataTypes.LongType);
        try (SparkColumns source = load(
                spark.range(0, 4, 1, 1).select(functions.array(clock.apply()).as("features")))) {
            assertEquals(4, sums(source)[0]);
            spark.sparkContext().getPersistentRDDs().values().head().unpersist(true);
            String message = assertThrows(InvalidInputException.class, () -> sums(source))
                    .getMessage();
            assertTrue(message.startsWith("Partition 0 was lost, and came back with other rows"), message);
        }
    }
}
