package org.sepnmf.cli.option;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.ImageShape;
import org.sepnmf.io.ReadOptions;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The mixin for the input file, which is the first parameter, and for how to read it. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class InputOptions {
    /** These name or arrange the columns, and change no value unless columns are chosen by name or by place. */
    private static final Set<String> COSMETIC = Set.of("--labels", "--shape");

    @Spec
    private CommandSpec self;

    @Parameters(
            index = "0",
            paramLabel = "INPUT",
            description =
                    "A matrix whose columns are the data points, or an image cube: CSV, Excel, NumPy, MATLAB,"
                            + " HDF5, netCDF-4, ENVI, GeoTIFF, Ripple, Matrix Market, a 10x folder or UCI bag of words. - is standard input.")
    private Path path;

    @Option(
            names = "--var",
            paramLabel = "NAME",
            order = 400,
            description = "The variable, dataset or sheet to read, in a file with several.")
    private @Nullable String variable;

    @Option(names = "--transpose", order = 401, description = "The data points are the rows of the file.")
    private boolean transpose;

    @Option(
            names = "--labels",
            paramLabel = "FILE",
            order = 402,
            description = "A name for each data point, one a line, such as a vocabulary.")
    private @Nullable Path labels;

    @Option(
            names = "--nodata",
            paramLabel = "V",
            order = 403,
            converter = Value.class,
            description = "A value that marks missing data, besides NaN and the file's own.")
    private @Nullable Double noData;

    @Option(
            names = "--shape",
            paramLabel = "LINESxSAMPLES",
            order = 404,
            description = "The data points are the pixels of such an image, line by line.")
    private @Nullable String shape;

    @Option(
            names = "--header",
            paramLabel = "yes|no",
            order = 410,
            converter = Answers.class,
            completionCandidates = Answers.class,
            description =
                    "Whether a table's first row names the columns. This and the next four are found from the file unless given.")
    private @Nullable Answer header;

    @Option(
            names = "--row-labels",
            paramLabel = "yes|no",
            order = 411,
            converter = Answers.class,
            completionCandidates = Answers.class,
            description = "Whether a table's first column names the rows.")
    private @Nullable Answer rowLabels;

    @Option(
            names = "--separator",
            paramLabel = "S",
            order = 412,
            converter = Separator.class,
            description = "What stands between cells: comma, semicolon, tab, space, or one character.")
    private @Nullable Character separator;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 413,
            converter = Marks.class,
            completionCandidates = Marks.class,
            description = "The decimal mark.")
    private @Nullable Mark decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 414,
            converter = Encoding.class,
            description = "The encoding of text, such as windows-1251 or Shift_JIS.")
    private @Nullable Charset encoding;

    @Option(
            names = {"--keep-rows", "--keep-bands"},
            paramLabel = "LIST",
            order = 420,
            description =
                    "Use only these rows: indices from 0, ranges (103-108), names, or wavelengths with a unit (1340-1450nm), between commas. Rows and columns are those after --transpose.")
    private List<String> keptRows = new ArrayList<>();

    @Option(
            names = {"--drop-rows", "--drop-bands"},
            paramLabel = "LIST",
            order = 421,
            description = "Leave out these rows. Outputs have NaN there.")
    private List<String> droppedRows = new ArrayList<>();

    @Option(names = "--drop-columns", paramLabel = "LIST", order = 422, description = "Leave out these data points.")
    private List<String> droppedColumns = new ArrayList<>();

    @Option(
            names = "--mask",
            paramLabel = "FILE",
            order = 423,
            description = "Use only the data points that are not zero in this image or list.")
    private @Nullable Path mask;

    @Option(
            names = "--axes",
            paramLabel = "A,B,C",
            order = 424,
            description = "The order of a 3-D array's axes. Default: as the file says, or else lines,samples,bands.")
    private @Nullable String axes;

    @Option(
            names = "--unlog",
            paramLabel = "BASE",
            order = 425,
            description = "The values are logarithms: 2, 10 or e, with +1 for log(x + 1), as in 2+1.")
    private @Nullable String logarithm;

    @Option(
            names = "--raw",
            order = 426,
            description =
                    "Take the stored values: ignore the file's gains, offsets, masks, no-data values and ceiling.")
    private boolean raw;

    enum Answer {
        YES,
        NO
    }

    enum Mark {
        POINT,
        COMMA
    }

    static final class Answers extends Choices<Answer> {
        Answers() {
            super(Answer.class);
        }
    }

    static final class Marks extends Choices<Mark> {
        Marks() {
            super(Mark.class);
        }
    }

    static final class Separator implements ITypeConverter<Character> {
        @Override
        public Character convert(String name) {
            return switch (name.toLowerCase(Locale.ROOT)) {
                case "comma" -> ',';
                case "semicolon" -> ';';
                case "tab", "\\t" -> '\t';
                case "space" -> ' ';
                default -> {
                    if (name.length() != 1) {
                        throw new TypeConversionException(
                                "'" + name + "' is not comma, semicolon, tab, space or one character.");
                    }
                    yield name.charAt(0);
                }
            };
        }
    }

    /** A number, with NaN and infinity in any usual spelling. */
    static final class Value implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            try {
                return Double.valueOf(
                        text.replaceFirst("(?i)inf(inity)?$", "Infinity").replaceFirst("(?i)nan$", "NaN"));
            } catch (NumberFormatException e) {
                throw new TypeConversionException("'" + text + "' is not a number.");
            }
        }
    }

    static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + name + "' is not an encoding such as UTF-8 or windows-1252.");
            }
        }
    }

    /** The options given that decide which matrix is read, each as one word. */
    public List<String> given() {
        return self.options().stream()
                .filter(option -> mask != null || !droppedColumns.isEmpty() || !COSMETIC.contains(option.longestName()))
                .flatMap(option ->
                        option.originalStringValues().stream().map(value -> option.longestName() + "=" + value))
                .toList();
    }

    /** The same input with these options too, where none of their name is given. They are as from {@link #given()}. */
    public InputOptions orElse(List<String> earlier) {
        List<String> words = new ArrayList<>(given());
        Set<String> names = words.stream().map(word -> word.split("=", 2)[0]).collect(Collectors.toSet());
        earlier.stream().filter(word -> !names.contains(word.split("=", 2)[0])).forEach(words::add);
        words.addAll(List.of("--", path.toString()));
        InputOptions merged = new InputOptions();
        try {
            new CommandLine(merged)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            throw new InvalidInputException(
                    "The recorded input options " + earlier + " cannot be used: " + e.getMessage(), e);
        }
        return merged;
    }

    public boolean namesVariable() {
        return variable != null;
    }

    public Path path() {
        return path;
    }

    public ReadOptions readOptions() {
        ReadOptions options = ReadOptions.defaults().withTranspose(transpose).withRaw(raw);
        options = keptRows.isEmpty() ? options : options.withKeptRows(String.join(",", keptRows));
        options = droppedRows.isEmpty() ? options : options.withDroppedRows(String.join(",", droppedRows));
        options = droppedColumns.isEmpty() ? options : options.withDroppedColumns(String.join(",", droppedColumns));
        options = mask == null ? options : options.withMask(mask);
        options = axes == null ? options : options.withAxes(axes);
        options = logarithm == null ? options : options.withUnlog(logarithm);
        options = variable == null ? options : options.withVariable(variable);
        options = labels == null ? options : options.withLabels(labels);
        options = noData == null ? options : options.withNoData(noData);
        options = header == null ? options : options.withHeader(header == Answer.YES);
        options = rowLabels == null ? options : options.withRowLabels(rowLabels == Answer.YES);
        options = separator == null ? options : options.withSeparator(separator);
        options = decimal == null ? options : options.withDecimalComma(decimal == Mark.COMMA);
        options = encoding == null ? options : options.withEncoding(encoding);
        return shape == null ? options : options.withShape(ImageShape.parse(shape));
    }

    public Dataset read() {
        return Dataset.read(path, readOptions());
    }
}
