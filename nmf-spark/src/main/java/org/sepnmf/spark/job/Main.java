package org.sepnmf.spark.job;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.sepnmf.api.BackendException;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Status;
import org.sepnmf.spark.Summary;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point for spark-submit. docs/spark.md has its exit codes. */
public final class Main {
    private static final int DONE = 0;
    private static final int NO_ANSWER = 1;
    private static final int BAD_INPUT = 2;
    private static final int LIMIT = 3;

    private Main() {}

    public static void main(String[] args) {
        int code = run(
                () -> SparkSession.builder().getOrCreate(),
                new PrintWriter(System.out, true, Charset.defaultCharset()),
                new PrintWriter(System.err, true, Charset.defaultCharset()),
                args);
        SparkSession.getDefaultSession().foreach(session -> {
            session.stop();
            return session;
        });
        // On YARN, any call of exit counts as a failure.
        if (code != DONE) {
            System.exit(code);
        }
    }

    /** Asks for a session only once the arguments are understood. */
    static int run(Supplier<SparkSession> spark, PrintWriter out, PrintWriter err, String... args) {
        try {
            CommandLine parser = Arguments.parser();
            ParseResult parsed = parser.parseArgs(args);
            if (parsed.isUsageHelpRequested()) {
                parser.usage(out);
                return DONE;
            }
            Arguments arguments = Arguments.of(parsed);
            Summary summary = Job.run(spark.get(), arguments);
            print(summary, out);
            return summary.ids().isEmpty() ? NO_ANSWER : summary.status() == Status.LIMIT ? LIMIT : DONE;
        } catch (ParameterException e) {
            err.println("error: " + e.getMessage() + ". See --help.");
            return BAD_INPUT;
        } catch (InvalidInputException | BackendException | IOException e) {
            err.println("error: " + e.getMessage());
            return BAD_INPUT;
        }
    }

    private static void print(Summary summary, PrintWriter out) {
        out.println("Status: " + summary.status().name().toLowerCase(Locale.ROOT));
        out.println("Selected of " + summary.count() + " rows: " + summary.ids());
        Summary.Proof proof = summary.proof();
        if (proof != null) {
            out.printf(
                    Locale.ROOT,
                    "Bounds: %.6g to %.6g, at noise %.4g%n",
                    proof.lowerBound(),
                    proof.objective(),
                    proof.noise());
        }
        out.println("Passes: " + summary.passes() + ", with " + summary.bytesToDriver() + " bytes to the driver");
        summary.warnings().forEach(warning -> out.println("Warning: " + warning));
    }
}
