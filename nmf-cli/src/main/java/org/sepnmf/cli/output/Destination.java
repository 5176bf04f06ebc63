package org.sepnmf.cli.output;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Proof;
import org.sepnmf.cli.report.Report;
import org.sepnmf.cli.result.ResultJson;
import org.sepnmf.cli.result.RunRecord;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.Format;
import org.sepnmf.io.Output;

/**
 * Where a run's files go.
 *
 * @param folder for W, H, the result and the report; null for none of them
 * @param format of W and H
 * @param report whether to write the report
 * @param certificate the file for the certificate, if one is wanted
 */
public record Destination(
        @Nullable Path folder,
        Format format,
        boolean report,
        @Nullable Path certificate) {
    public static final String RESULT = "result.json";
    public static final String REPORT = "report.html";
    private static final Pattern OUR_NAMES = Pattern.compile(
            "([WH]|documents|residuals|fractions)\\.\\w+|(result|basis)\\.json|pure\\.csv|report\\.html");

    /** Refuses now what could not be written after a long solve. */
    public void check(Output output) {
        if (folder != null) {
            output.checkResult(folder, format);
            output.check(folder.resolve(RESULT));
            output.check(folder.resolve(SavedBasis.FILE));
            if (report) {
                output.check(folder.resolve(REPORT));
            }
        }
        if (certificate != null) {
            output.check(certificate);
            Path file = certificate.toAbsolutePath().normalize();
            Path home = folder == null ? null : folder.toAbsolutePath().normalize();
            if (home != null && (home.startsWith(file) || (home.equals(file.getParent()) && isOurs(file)))) {
                throw new InvalidInputException(
                        "--certificate " + certificate + " is a name that --out needs. Choose another.");
            }
        }
    }

    /** The same for what only a corpus gets. */
    public void checkForCorpus(Output output) {
        if (folder != null) {
            output.checkDocuments(folder, format);
        }
    }

    /** Writes the files, and returns the run with their names, the report's last. */
    public RunRecord write(RunRecord solved, Output output) {
        RunRecord run = solved;
        if (folder != null && run.hasColumns()) {
            Output.Written factors = output.writeResult(
                    run.data(), run.answer(), run.names(), run.request().given().hasNames(), folder, format);
            SavedBasis.write(run, output, folder.resolve(SavedBasis.FILE));
            run = run.withFiles(factors.files())
                    .withFiles(List.of(folder.resolve(SavedBasis.FILE)))
                    .withWarnings(losses(factors));
        }
        if (certificate != null) {
            Proof proof = run.answer().proof().orElse(null);
            if (proof == null) {
                run = run.withWarnings(List.of(new Diagnostic(
                        Diagnostic.Code.OUTPUT_INCOMPLETE,
                        "There is no certificate, so " + certificate + " was not written.")));
            } else {
                new CertificateFile(
                                proof, run.request().inputOptions(), run.data().droppedRows())
                        .write(output, certificate);
                run = run.withFiles(List.of(certificate));
            }
        }
        if (folder == null) {
            return run.stamped();
        }
        List<Path> last = new ArrayList<>(List.of(folder.resolve(RESULT)));
        if (report) {
            output.writeText(folder.resolve(REPORT), Report.of(run).html());
            last.add(folder.resolve(REPORT));
        }
        RunRecord finished = run.withFiles(last).stamped();
        JsonFile.write(output, folder.resolve(RESULT), json -> ResultJson.write(json, finished));
        return finished;
    }

    /** What a format could not keep. */
    public static List<Diagnostic> losses(Output.Written written) {
        return written.warnings().stream()
                .map(loss -> new Diagnostic(Diagnostic.Code.OUTPUT_INCOMPLETE, loss))
                .toList();
    }

    public boolean writesReport() {
        return folder != null && report;
    }

    /** Warns of the names in the folder that look like results, but are not of this run and not its input. */
    public void warnOfLeftovers(List<Path> written, Dataset input, Terminal terminal) {
        if (folder == null) {
            return;
        }
        List<Path> current = Stream.concat(written.stream(), input.files().stream())
                .map(Path::getFileName)
                .toList();
        List<String> leftovers = Stream.of(
                        Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .map(file -> file.toPath().getFileName())
                .filter(name -> isOurs(name) && !current.contains(name))
                .map(Path::toString)
                .sorted()
                .toList();
        if (!leftovers.isEmpty()) {
            terminal.warn("These files in " + folder + " are not from this run: " + String.join(", ", leftovers) + ".");
        }
    }

    private static boolean isOurs(Path file) {
        return OUR_NAMES.matcher(String.valueOf(file.getFileName())).matches();
    }
}
