import org.jspecify.annotations.NullMarked;

/** File formats in and out. Start at {@link org.sepnmf.io.Dataset} to read and {@link org.sepnmf.io.Output} to write. */
@NullMarked
@SuppressWarnings("requires-automatic")
module org.sepnmf.io {
    requires transitive org.sepnmf.api;
    requires com.fasterxml.jackson.core;
    requires io.jhdf;
    requires java.xml;
    requires org.dhatim.fastexcel.reader;
    requires static org.jspecify;

    // jHDF is an automatic module, and so cannot name what it needs.
    requires com.ning.compress.lzf;
    requires org.apache.commons.lang3;
    requires org.slf4j;

    exports org.sepnmf.io;
}
