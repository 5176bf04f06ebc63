package org.sepnmf.spark.data;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.sepnmf.core.sweep.Sweep;
import scala.Tuple2;

/**
 * Merges the states of a sweep on the executors until one is left. Spark's treeAggregate merges in the order of arrival,
 * which changes the rounding from run to run; here the order is that of the partitions.
 */
final class Tree {
    /** The most states that one task merges. */
    static final int FAN_IN = 32;

    private Tree() {}

    /** From one state in each partition to one partition with one state. */
    static JavaRDD<byte[]> merge(JavaRDD<byte[]> states, Sweep<?> sweep) {
        JavaRDD<byte[]> level = states;
        while (level.getNumPartitions() > 1) {
            level = level.mapToPair(state -> {
                        int partition = TaskContext.getPartitionId();
                        return new Tuple2<>(partition / FAN_IN, new Tuple2<>(partition, state));
                    })
                    .partitionBy(new HashPartitioner((level.getNumPartitions() - 1) / FAN_IN + 1))
                    .values()
                    .mapPartitions(group -> List.of(inOrder(group, sweep)).iterator());
        }
        return level;
    }

    private static <S extends Serializable> byte[] inOrder(Iterator<Tuple2<Integer, byte[]>> group, Sweep<S> sweep) {
        TreeMap<Integer, byte[]> states = new TreeMap<>();
        group.forEachRemaining(entry -> states.put(entry._1(), entry._2()));
        S merged = Wire.read(states.pollFirstEntry().getValue());
        states.values().forEach(state -> sweep.merger().accept(merged, Wire.read(state)));
        return Wire.write(merged);
    }
}
