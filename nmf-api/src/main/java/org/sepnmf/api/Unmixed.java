package org.sepnmf.api;

import java.util.List;

/** New data fitted on a {@link Basis}. Hosts do not implement this interface, and it may gain methods. */
public interface Unmixed extends Amounts {
    /** The amounts, r × n, stored like {@link Factorization#h()}. A column of zeros gets zeros. */
    @Override
    Matrix h();

    /** The ℓ2 norm of each column's residual, in the rows in use, 1 × n. */
    Matrix residuals();

    /** ‖M − WH‖ / ‖M‖ in the Frobenius norm, over the rows in use. */
    double relativeError();

    /** What a user should know before trusting the amounts. */
    List<Diagnostic> diagnostics();
}
