package org.sepnmf.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.Catalog;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.envi.EnviFiles;
import org.sepnmf.io.envi.EnviReader;
import org.sepnmf.io.hdf.HdfReader;
import org.sepnmf.io.hdf.HdfSource;
import org.sepnmf.io.matlab.Mat4Reader;
import org.sepnmf.io.matlab.Mat5Reader;
import org.sepnmf.io.matlab.Mat73Reader;
import org.sepnmf.io.numpy.Npy;
import org.sepnmf.io.numpy.Npz;
import org.sepnmf.io.ripple.RippleReader;
import org.sepnmf.io.sparse.BagOfWords;
import org.sepnmf.io.sparse.MatrixMarket;
import org.sepnmf.io.storage.FileNames;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.table.TableReader;
import org.sepnmf.io.table.Workbook;
import org.sepnmf.io.text.EncodedText;
import org.sepnmf.io.tiff.TiffReader;

/** The formats that can be read, and how each is told from the others. A reader is loaded only when it is used. */
enum InputFormat {
    NPY("NumPy .npy"),
    NPZ("NumPy .npz"),
    MAT4("MATLAB 4"),
    MAT5("MATLAB 5 to 7"),
    MAT73("MATLAB 7.3"),
    HDF5("HDF5 or netCDF-4"),
    XLSX("Excel workbook"),
    RIPPLE("Ripple"),
    ENVI("ENVI"),
    TIFF("TIFF"),
    MATRIX_MARKET("Matrix Market"),
    BAG_OF_WORDS("UCI bag of words"),
    TABLE("text table");

    private static final int MATLAB_VERSION_AT = 124;

    private final String title;

    InputFormat(String title) {
        this.title = title;
    }

    static InputFormat of(Source source) throws IOException {
        String head = source.bytes().headText(MATLAB_VERSION_AT + 4);
        if (head.isEmpty()) {
            throw new Malformed("the file is empty. Give one that holds a matrix.");
        }
        if (head.startsWith("\u0093NUMPY")) {
            return NPY;
        }
        if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
            try (ZipFile zip = new ZipFile(source.asFile().toFile(), StandardCharsets.ISO_8859_1)) {
                return zip.getEntry("[Content_Types].xml") != null ? XLSX : NPZ;
            }
        }
        if (head.startsWith("MATLAB 7.3") || head.startsWith("\0\2IM", MATLAB_VERSION_AT)) {
            return MAT73;
        }
        if (head.startsWith("MATLAB 5.0 MAT")
                || head.startsWith("\0\1IM", MATLAB_VERSION_AT)
                || head.startsWith("\1\0MI", MATLAB_VERSION_AT)) {
            return MAT5;
        }
        if (Stream.of("II*\0", "II+\0", "MM\0*", "MM\0+").anyMatch(head::startsWith)) {
            return TIFF;
        }
        if (HdfSource.recognizes(source.bytes())) {
            return HDF5;
        }
        Foreign.refuseBySignature(head);
        return unmarked(source);
    }

    /** The formats that have no signature, and text. */
    private static InputFormat unmarked(Source source) throws IOException {
        Path path = source.path();
        String extension = path == null ? "" : FileNames.extension(FileNames.withoutGzip(path));
        if (EnviFiles.headerOf(path) != null || extension.equals("hdr")) {
            return ENVI;
        }
        if (RippleReader.recognizes(path)) {
            return RIPPLE;
        }
        if (Mat4Reader.recognizes(source.bytes())) {
            return MAT4;
        }

        String preview = EncodedText.preview(source.bytes());
        if (preview.chars().anyMatch(character -> character < '\t')) {
            throw Foreign.binary(extension);
        }
        if (EnviFiles.isHeader(preview)) {
            return ENVI;
        }
        if (MatrixMarket.recognizes(preview) || extension.equals("mtx")) {
            return MATRIX_MARKET;
        }
        return BagOfWords.recognizes(preview) ? BAG_OF_WORDS : TABLE;
    }

    String title() {
        return title;
    }

    /** The variables, in a format that has them. */
    @Nullable
    Catalog list(Source source) throws IOException {
        return switch (this) {
            case NPZ -> Npz.list(source);
            case MAT4 -> Mat4Reader.list(source.bytes());
            case MAT5 -> Mat5Reader.list(source.bytes());
            case MAT73 -> Mat73Reader.list(source);
            case HDF5 -> HdfReader.list(source);
            case XLSX -> Workbook.list(source);
            default -> null;
        };
    }

    /** The matrix, in a format that has no variables. */
    Content read(Reading reading) throws IOException {
        return switch (this) {
            case NPY -> Npy.read(reading.source().bytes(), reading);
            case ENVI -> EnviReader.read(reading);
            case TIFF -> TiffReader.read(reading.source(), reading);
            case RIPPLE -> RippleReader.read(reading);
            case MATRIX_MARKET -> MatrixMarket.read(reading);
            case BAG_OF_WORDS -> BagOfWords.read(reading);
            case TABLE -> TableReader.read(reading);
            default -> throw new IllegalStateException(title + " is read by variable");
        };
    }
}
