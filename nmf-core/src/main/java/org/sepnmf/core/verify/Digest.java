package org.sepnmf.core.verify;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Proof;
import org.sepnmf.core.sweep.Block;

/** Names a matrix by its values, however they are stored. */
final class Digest {
    private Digest() {}

    /** SHA-256 over each non-zero entry in column order: its place in that order and its value, as little-endian doubles. */
    static Proof.Subject of(Matrix matrix) {
        MessageDigest digest = sha256();
        int rows = matrix.rows();
        double[][] block = new double[Math.min(matrix.columns(), Block.capacity(rows))][rows];
        ByteBuffer bytes = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
        for (int first = 0; first < matrix.columns(); first += Math.min(block.length, matrix.columns() - first)) {
            int count = Math.min(block.length, matrix.columns() - first);
            matrix.readColumns(first, count, block);
            for (int k = 0; k < count; k++) {
                for (int i = 0; i < rows; i++) {
                    if (block[k][i] != 0) {
                        bytes.putDouble((double) (first + k) * rows + i).putDouble(block[k][i]);
                    }
                    if (!bytes.hasRemaining()) {
                        digest.update(bytes.flip());
                        bytes.clear();
                    }
                }
            }
        }
        digest.update(bytes.flip());
        return new Proof.Subject(rows, matrix.columns(), HexFormat.of().formatHex(digest.digest()));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }
}
