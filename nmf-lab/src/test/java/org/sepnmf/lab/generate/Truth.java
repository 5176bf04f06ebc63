package org.sepnmf.lab.generate;

import java.util.stream.IntStream;

final class Truth {
    private Truth() {}

    static double[] signal(Dataset data, int column) {
        double[][] w =
                IntStream.range(0, data.rank()).mapToObj(data.w()::column).toArray(double[][]::new);
        return ColumnArithmetic.mix(w, data.h().column(column));
    }

    static double[] noise(Dataset data, int column) {
        double[] noise = data.matrix().column(column);
        ColumnArithmetic.add(noise, -1, signal(data, column));
        return noise;
    }
}
