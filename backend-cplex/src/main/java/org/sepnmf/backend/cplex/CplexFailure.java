package org.sepnmf.backend.cplex;

import org.sepnmf.api.spi.Refusal;

/** CPLEX is missing or has refused a call, in words for the user. */
final class CplexFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final String remedy;

    CplexFailure(String reason, String remedy) {
        super(reason + " " + remedy);
        this.reason = reason;
        this.remedy = remedy;
    }

    /** Explains what a call into CPLEX threw. */
    static CplexFailure of(Throwable cause) {
        if (cause instanceof LinkageError) {
            return ofNativeLibrary(cause.toString());
        }
        if (cause instanceof ReflectiveOperationException) {
            return new CplexFailure(
                    "This CPLEX lacks a part of the Java API (" + cause + ").", "Use version 12.6 or later.");
        }
        String report = String.valueOf(cause.getMessage()).strip();
        return new CplexFailure(
                "CPLEX reports: " + report + (report.endsWith(".") ? "" : "."),
                report.contains(" 1016:")
                        ? "The Community Edition stops at 1,000 variables or rows. Use a full licence, or admm."
                        : "Check its installation and licence, or choose another backend.");
    }

    static CplexFailure ofNativeLibrary(String cause) {
        return new CplexFailure(
                "CPLEX's jar was found, but its native library could not be loaded (" + cause + ").",
                "Check that cplex/bin holds the library for this machine and this Java, and name the installation in CPLEX_STUDIO_DIR, or that folder in java.library.path.");
    }

    Refusal refusal() {
        return new Refusal(reason, remedy);
    }
}
