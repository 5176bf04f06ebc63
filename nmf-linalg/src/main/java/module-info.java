import org.jspecify.annotations.NullMarked;

/** Dense kernels and projections for this project's own modules. Not an API. */
@NullMarked
@SuppressWarnings("module")
module org.sepnmf.linalg {
    requires static org.jspecify;

    exports org.sepnmf.linalg to
            org.sepnmf.core,
            org.sepnmf.backend.admm;
}
