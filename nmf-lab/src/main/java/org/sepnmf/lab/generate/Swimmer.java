package org.sepnmf.lab.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sepnmf.api.Matrix;

/**
 * Donoho and Stodden's swimmer, as the paper describes it: 256 binary images (the rows) of 220 pixels (the columns).
 * Each of four limbs takes one of four positions of three pixels, the body has 14 pixels, and 158 are background. It is
 * 16-separable, but its rank is 13.
 */
public final class Swimmer {
    /** The shape of each image. */
    public static final Dataset.Layout LAYOUT = new Dataset.Layout(20, 11);

    private static final int LIMBS = 4;
    private static final int POSITIONS = 4;
    private static final int IMAGES = 256;
    private static final int LIMB_LENGTH = 3;
    private static final int SPINE = 5;
    private static final int SHOULDERS = 5;
    private static final int HIPS = 14;

    /** The steps of the left arm's positions, in lines and samples. The other limbs mirror them. */
    private static final int[][] STEPS = {{-1, 0}, {-1, -1}, {0, -1}, {1, -1}};

    private Swimmer() {}

    public static Dataset generate() {
        int rank = LIMBS * POSITIONS;
        double[][] components = new double[rank][IMAGES];
        double[][] weights = new double[LAYOUT.lines() * LAYOUT.samples()][rank];
        List<List<Integer>> pure = new ArrayList<>();
        for (int part = 0; part < rank; part++) {
            int limb = part / POSITIONS;
            for (int image = 0; image < IMAGES; image++) {
                components[part][image] = (image >> (2 * limb)) % POSITIONS == part % POSITIONS ? 1 : 0;
            }
            pure.add(limbPixels(limb, STEPS[part % POSITIONS]));
            for (int pixel : pure.get(part)) {
                weights[pixel][part] = 1;
            }
        }
        for (int line = SHOULDERS; line <= HIPS; line++) {
            int halfWidth = line == SHOULDERS || line == HIPS ? 1 : 0;
            for (int sample = SPINE - halfWidth; sample <= SPINE + halfWidth; sample++) {
                Arrays.fill(weights[line * LAYOUT.samples() + sample], 1.0 / LIMBS);
            }
        }
        Matrix matrix = new ComputedMatrix(IMAGES, weights.length, j -> ColumnArithmetic.mix(components, weights[j]));
        return new Dataset(
                        matrix,
                        Matrix.ofColumns(components),
                        Matrix.ofColumns(weights),
                        pure,
                        List.of(),
                        0,
                        Optional.of(LAYOUT))
                .inMemory();
    }

    private static List<Integer> limbPixels(int limb, int[] step) {
        boolean arm = limb < 2;
        int side = limb % 2 == 0 ? 1 : -1;
        List<Integer> pixels = new ArrayList<>();
        for (int distance = 1; distance <= LIMB_LENGTH; distance++) {
            int line = arm ? SHOULDERS + distance * step[0] : HIPS - distance * step[0];
            int sample = SPINE + side * (distance * step[1] - 1);
            pixels.add(line * LAYOUT.samples() + sample);
        }
        return pixels;
    }
}
