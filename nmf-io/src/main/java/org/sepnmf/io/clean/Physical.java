package org.sepnmf.io.clean;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Calibration;
import org.sepnmf.io.content.Content;

/** A view of the stored values with their gains and offsets applied, and NaN for those that are no measurement. */
public final class Physical implements Matrix {
    private final Matrix stored;
    private final NoData noData;
    private final double[] gains;
    private final double[] offsets;
    private final Calibration ofColumns;
    private final DoubleUnaryOperator then;

    /** @param then what is done to each physical value */
    public Physical(Content content, DoubleUnaryOperator then) {
        this.then = then;
        stored = content.matrix();
        noData = new NoData(content.validity());
        gains = IntStream.range(0, stored.rows())
                .mapToDouble(content.rows().calibration()::gain)
                .toArray();
        offsets = IntStream.range(0, stored.rows())
                .mapToDouble(content.rows().calibration()::offset)
                .toArray();
        ofColumns = content.columns().calibration();
    }

    /** The stored values with no gain or offset applied, and NaN for those that are no measurement. */
    public static Physical uncalibrated(Content content) {
        return new Physical(content.raw().withValidity(content.validity()), value -> value);
    }

    @Override
    public int rows() {
        return stored.rows();
    }

    @Override
    public int columns() {
        return stored.columns();
    }

    @Override
    public double get(int row, int column) {
        double[] value = {stored.get(row, column)};
        noData.mark(value);
        return then.applyAsDouble(
                ofColumns.gain(column) * (gains[row] * value[0] + offsets[row]) + ofColumns.offset(column));
    }

    @Override
    public void readColumns(int first, int count, double[][] target) {
        stored.readColumns(first, count, target);
        for (int k = 0; k < count; k++) {
            double[] values = target[k];
            double gain = ofColumns.gain(first + k);
            double offset = ofColumns.offset(first + k);
            noData.mark(values, gains.length);
            for (int row = 0; row < gains.length; row++) {
                values[row] = then.applyAsDouble(gain * (gains[row] * values[row] + offsets[row]) + offset);
            }
        }
    }
}
