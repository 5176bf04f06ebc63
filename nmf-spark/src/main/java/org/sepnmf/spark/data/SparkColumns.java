package org.sepnmf.spark.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.MappingSweep;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Sweep;

/**
 * The rows of a dataset as the columns of M, cached on the executors until this is closed. A column's index is the rank of
 * its id, so it depends on neither the partitioning nor the order of the rows. Without ids it is the row's position.
 */
public final class SparkColumns implements ColumnSource, AutoCloseable {
    /** The name of the step that reads, checks and counts the rows. */
    public static final String LOAD = "Load";
    /** The name of a step that brings some columns to the driver. */
    public static final String FETCH = "Fetch";

    /** What starts the name of a sweep over the cached scaled columns. Every other sweep is a pass over the data. */
    public static final String SCALED = "Scaled ";

    private static final String DESCRIPTION = "spark.job.description";

    private final JavaRDD<Pack> packs;
    private final ObjLongConsumer<String> meter;
    private final ColumnNumbering numbering;
    private final String prefix;
    private final List<JavaRDD<?>> cached;

    /**
     * Reads and checks the dataset.
     *
     * @param meter is told the name of each step, and the bytes that it brought to the driver
     */
    public SparkColumns(Dataset<?> data, String featuresCol, Optional<String> idCol, ObjLongConsumer<String> meter) {
        this.meter = meter;
        prefix = "";
        cached = new ArrayList<>();
        packs = select(data, featuresCol, idCol).javaRDD().mapPartitions(Packer::new);
        cached.add(packs.setName("nmf columns").persist(StorageLevel.MEMORY_AND_DISK()));
        try {
            JavaRDD<byte[]> counts = packs.mapPartitions(
                    partition -> List.of(Wire.write(PartitionContents.of(partition, (pack, before) -> {})))
                            .iterator());
            numbering = ColumnNumbering.of(
                    collect(
                            LOAD,
                            counts,
                            IntStream.range(0, counts.getNumPartitions()).toArray()),
                    idCol.isPresent());
        } catch (Exception e) {
            close();
            throw e;
        }
    }

    private SparkColumns(SparkColumns origin, JavaRDD<Pack> mapped, int rows) {
        packs = mapped;
        meter = origin.meter;
        numbering = new ColumnNumbering(
                rows, origin.numbering.starts(), origin.numbering.hashes(), origin.numbering.named());
        prefix = SCALED;
        cached = origin.cached;
    }

    private static Dataset<Row> select(Dataset<?> data, String featuresCol, Optional<String> idCol) {
        var values = Features.values(data.schema(), featuresCol).as("values");
        return idCol.map(name -> data.select(
                                values, Features.ids(data.schema(), name).as("id"))
                        .orderBy("id"))
                .orElseGet(() -> data.select(values));
    }

    @Override
    public int rows() {
        return numbering.rows();
    }

    /** How many columns there are, with those that are zero. */
    public int columns() {
        return numbering.columns();
    }

    @Override
    public <S extends Serializable> S sweep(Sweep<S> sweep) {
        JavaRDD<byte[]> states = map((numbering, partition, packs) -> {
            S state = sweep.starter().get();
            Block block = new Block(numbering.rows(), Block.capacity(numbering.rows()));
            numbering.visit(partition, packs, (pack, first) -> {
                pack.fill(block, first);
                sweep.adder().accept(state, block);
            });
            return state;
        });
        return merged(states, sweep);
    }

    private <S extends Serializable> S merged(JavaRDD<byte[]> states, Sweep<S> sweep) {
        return this.<S>collect(prefix + sweep.name(), Tree.merge(states, sweep), 0)
                .get(0);
    }

    /** Caches the mapped columns beside the data, so that later sweeps read only those. */
    @Override
    public <S extends Serializable> Mapped<S> mapped(MappingSweep<S> sweep) {
        ColumnNumbering shipped = numbering;
        JavaRDD<MappedPartition> mapped = packs.mapPartitionsWithIndex(
                (partition, content) -> List.of(MappedPartition.of(sweep, shipped, partition, content))
                        .iterator(),
                false);
        cached.add(mapped.setName("nmf scaled columns").persist(StorageLevel.MEMORY_AND_DISK()));
        return new Mapped<>(
                new SparkColumns(
                        this,
                        mapped.flatMap(
                                partition -> Arrays.asList(partition.packs).iterator()),
                        sweep.map().rows()),
                merged(mapped.map(partition -> partition.state), sweep.sweep()));
    }

    @Override
    public Panel gather(int... indices) {
        return Panel.of(rows(), fetch(indices));
    }

    @Override
    public List<Column> fetch(int... indices) {
        return points(indices).stream().map(Point::asColumn).toList();
    }

    /** These columns as they were read, in the order given. Only the partitions that hold them are visited. */
    public List<Point> points(int... indices) {
        return pick(indices, true);
    }

    /** The id of each of these columns, by index. */
    public Map<Integer, Long> ids(int... indices) {
        Map<Integer, Long> ids = new HashMap<>();
        pick(indices, false).forEach(point -> ids.put(point.index(), point.id()));
        return ids;
    }

    private List<Point> pick(int[] indices, boolean withValues) {
        if (indices.length == 0) {
            return List.of();
        }
        int[] wanted = Arrays.stream(indices).distinct().sorted().toArray();
        JavaRDD<byte[]> picks = map((numbering, partition, packs) -> {
            ArrayList<Point> points = new ArrayList<>();
            numbering.visit(partition, packs, (pack, first) -> {
                int end = ColumnNumbering.countBelow(wanted, first + pack.size());
                for (int k = ColumnNumbering.countBelow(wanted, first); k < end; k++) {
                    int place = wanted[k] - first;
                    long id = numbering.named() ? pack.ids[place] : wanted[k];
                    points.add(new Point(wanted[k], id, withValues ? pack.column(place) : new double[0]));
                }
            });
            return points;
        });
        Map<Integer, Point> found = new HashMap<>();
        for (List<Point> points : this.<List<Point>>collect(FETCH, picks, numbering.partitionsOf(wanted))) {
            points.forEach(point -> found.put(point.index(), point));
        }
        return Arrays.stream(indices)
                .mapToObj(index -> Objects.requireNonNull(found.get(index)))
                .toList();
    }

    /** What an executor does with one partition. */
    private interface Task extends Serializable {
        Serializable run(ColumnNumbering numbering, int partition, Iterator<Pack> packs);
    }

    private JavaRDD<byte[]> map(Task task) {
        ColumnNumbering shipped = numbering;
        return packs.mapPartitionsWithIndex(
                (partition, content) -> List.of(Wire.write(task.run(shipped, partition, content)))
                        .iterator(),
                false);
    }

    /** Runs a job under the name of its step. All that reaches the driver comes through here. */
    private <T> List<T> collect(String step, JavaRDD<byte[]> results, int... partitions) {
        SparkContext context = packs.context();
        String description = context.getLocalProperty(DESCRIPTION);
        context.setJobDescription("nmf: " + step);
        try {
            List<byte[]> received = Arrays.stream(results.collectPartitions(partitions))
                    .flatMap(List::stream)
                    .toList();
            meter.accept(
                    step, received.stream().mapToLong(bytes -> bytes.length).sum());
            return received.stream().map(Wire::<T>read).toList();
        } catch (Exception e) { // Spark throws checked exceptions without declaring them.
            if (e.getCause() instanceof InvalidInputException cause) {
                throw new InvalidInputException(String.valueOf(cause.getMessage()), e);
            }
            throw e;
        } finally {
            context.setLocalProperty(DESCRIPTION, description);
        }
    }

    @Override
    public void close() {
        cached.forEach(rdd -> rdd.unpersist(false));
    }
}
