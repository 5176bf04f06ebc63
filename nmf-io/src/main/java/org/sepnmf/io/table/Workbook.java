package org.sepnmf.io.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.io.content.Catalog;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.content.StoredVariable;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.Spool;

/** The sheets of an .xlsx file. Each is laid out as text, a row to a line, and then read as any other table is. */
public final class Workbook {
    private static final int MAX_ROWS = 1 << 20;

    /** Codes of a date or a time, outside quotes and brackets. */
    private static final Pattern DATE_FORMAT =
            Pattern.compile("(?i)(?:[^\"\\[\\\\]|\"[^\"]*\"|\\[[^]]*]|\\\\.)*?[dyhms]");

    private final Map<String, Boolean> isDate = new HashMap<>();

    private Workbook() {}

    public static Catalog list(Source source) throws IOException {
        Path file = source.asFile();
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles(file), true))) {
            List<StoredVariable> entries = new ArrayList<>();
            List<StoredVariable> visible = new ArrayList<>();
            for (Sheet sheet : book.getSheets().toList()) {
                StoredVariable entry = new Workbook().entry(sheet);
                entries.add(entry);
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    visible.add(entry);
                }
            }
            return new Catalog(entries, visible);
        } catch (InvalidInputException e) {
            throw e;
        } catch (RuntimeException e) {
            // The library reports damage by whatever exception it runs into.
            throw Malformed.damaged("the workbook cannot be read (" + e.getMessage() + ")");
        }
    }

    private static boolean hasStyles(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return zip.getEntry("xl/styles.xml") != null;
        }
    }

    private StoredVariable entry(Sheet sheet) throws IOException {
        long lines = 0;
        long numericRows = 0;
        long numericColumns = 0;
        int width = 0;
        Bytes ragged;
        try (Spool spool = new Spool(0);
                Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            for (var rows = stream.iterator(); rows.hasNext(); lines++) {
                var row = rows.next();
                StringBuilder line = new StringBuilder();
                for (; lines + 1 < Math.min(row.getRowNum(), MAX_ROWS); lines++) {
                    line.append('\n');
                }
                long numbers = 0;
                for (int k = 0; k < row.getCellCount(); k++) {
                    String text = text(row.getOptionalCell(k).orElse(null));
                    numbers += text.matches("\"?[-+.]*\\d.*") ? 1 : 0;
                    width = text.isEmpty() ? width : Math.max(width, k + 1);
                    line.append(text).append('\t');
                }
                numericRows += numbers > 0 ? 1 : 0;
                numericColumns = Math.max(numericColumns, numbers);
                spool.write(line.append('\n').toString().getBytes(StandardCharsets.UTF_8));
            }
            ragged = spool.finish();
        }
        int columns = width;
        return StoredVariable.numeric(
                sheet.getName(),
                List.of(numericRows, numericColumns),
                "sheet",
                false,
                reading -> TableReader.readCells(
                        padded(
                                ragged,
                                columns,
                                Boolean.TRUE.equals(reading.options().decimalComma())),
                        reading));
    }

    /**
     * A sheet does not store the empty cells at the end of a row, so every row is brought to one width. If numbers typed
     * as text have decimal commas, the true numbers get them too.
     */
    private static Bytes padded(Bytes ragged, int width, boolean decimalComma) throws IOException {
        try (Spool spool = new Spool(ragged.size());
                BufferedReader lines =
                        new BufferedReader(new InputStreamReader(ragged.stream(), StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] cells = line.split("\t", -1);
                StringJoiner padded = new StringJoiner("\t", "", "\n");
                for (int k = 0; k < width && !line.isBlank(); k++) {
                    String cell = k < cells.length ? cells[k] : "";
                    padded.add(decimalComma && !cell.startsWith("\"") ? cell.replace('.', ',') : cell);
                }
                spool.write(padded.toString().getBytes(StandardCharsets.UTF_8));
            }
            return spool.finish();
        }
    }

    private String text(@Nullable Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (value instanceof Boolean truth) {
            return truth ? "1" : "0";
        }
        if (value instanceof Number) {
            return cell.getType() == CellType.NUMBER && isDate(cell)
                    ? cell.asDate().toString().replace("T00:00", "")
                    : value.toString();
        }
        // A formula that was never calculated has no value, and must not pass for an empty cell.
        String text =
                value != null ? value.toString() : cell.getFormula() != null ? "=" + cell.getFormula() : cell.getText();
        return text.isBlank()
                ? ""
                : '"' + text.strip().replaceAll("[\t\r\n]+", " ").replace("\"", "\"\"") + '"';
    }

    private boolean isDate(Cell cell) {
        String format = cell.getDataFormatString();
        return format != null
                && isDate.computeIfAbsent(
                        format, key -> DATE_FORMAT.matcher(key).lookingAt());
    }
}
