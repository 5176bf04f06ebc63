package org.sepnmf.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Nmf;
import org.sepnmf.api.Options;
import org.sepnmf.api.Verification;
import org.sepnmf.cli.option.InputOptions;
import org.sepnmf.cli.option.ThreadOption;
import org.sepnmf.cli.output.CertificateFile;
import org.sepnmf.cli.result.Loaded;
import org.sepnmf.cli.result.ResultJson;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.CleanData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Checks a certificate. */
@Command(
        name = "verify",
        header = "Check a certificate against its input, with no solver.",
        description = {
            "Recomputes both bounds from the two files. Exits with 0 if they hold, and with 1 if not.",
            "The input is read with the options that the certificate records, unless others are given."
        },
        footer = {
            "%nExample:",
            "  nmf factorize scene.hdr --rank 3 --certificate proof.json",
            "  nmf verify scene.hdr proof.json"
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class VerifyCommand implements Callable<Integer> {
    @Mixin
    private InputOptions input;

    @Parameters(
            index = "1",
            paramLabel = "CERTIFICATE",
            description = "The file that factorize wrote for --certificate.")
    private Path file;

    @Mixin
    private ThreadOption threads;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        Options options = threads.options();
        if (isJson(input.path()) && !isJson(file)) {
            throw new InvalidInputException(
                    "The two files seem to be swapped. Give the input first: nmf verify " + file + " " + input.path());
        }
        CertificateFile certificate = CertificateFile.read(file);
        Loaded loaded = Loaded.read(input.orElse(certificate.inputOptions())::read, terminal);
        Verification verdict = Nmf.engine()
                .verify(
                        input.given().isEmpty()
                                ? matrix(loaded.data(), certificate)
                                : loaded.data().matrix(),
                        certificate.proof(),
                        options);
        terminal.result(
                json -> {
                    loaded.writeHead(json);
                    json.field("valid", verdict.valid())
                            .field("objective", verdict.objective())
                            .field("lowerBound", verdict.lowerBound())
                            .field("gap", verdict.gap())
                            .field("reason", verdict.reason());
                    ResultJson.writeWarnings(json, loaded.warnings());
                },
                out -> out.println((verdict.valid() ? "Valid. " : "Not valid. ") + verdict.reason()));
        return verdict.valid() ? ExitCode.DONE : ExitCode.NO_ANSWER;
    }

    /** Known spectra may have left the run fewer rows than its input options do. */
    private static Matrix matrix(CleanData data, CertificateFile certificate) {
        List<Integer> dropped = certificate.droppedRows();
        int rows = data.dataset().matrix().rows();
        boolean fewer = data.matrix().rows() > certificate.proof().subject().rows()
                && rows - dropped.size() == certificate.proof().subject().rows()
                && dropped.stream().allMatch(row -> row >= 0 && row < rows);
        return (fewer ? data.dataset().withDroppedRows(dropped).clean() : data).matrix();
    }

    private static boolean isJson(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }
}
