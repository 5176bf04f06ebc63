package org.sepnmf.backend.cplex;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.spi.Refusal;

/** Loads CPLEX from where its installer put it: lib/cplex.jar, with the native library in a folder under bin. */
final class Installation extends URLClassLoader {
    static final String PROPERTY = "nmf.cplex.home";
    static final String REMEDY = "Install IBM ILOG CPLEX Optimization Studio, and set the environment variable"
            + " CPLEX_STUDIO_DIR or the system property " + PROPERTY + " to its folder.";

    /** The installer for Windows sets this with the version appended. */
    private static final String VARIABLE = "CPLEX_STUDIO_DIR";

    private static final List<String> USUAL_PARENTS =
            List.of("/opt/ibm/ILOG", "/Applications", "C:\\Program Files\\IBM\\ILOG");

    /** A JVM lets only one class loader have a native library, so each installation is loaded once. */
    private static final Map<Path, Installation> LOADED = new ConcurrentHashMap<>();

    private final Path home;

    private Installation(Path home) {
        super(new URL[] {urlOf(jarIn(home))}, ClassLoader.getPlatformClassLoader());
        this.home = home;
    }

    /** The class loader that has CPLEX, if there is one. */
    static Optional<ClassLoader> find() {
        String named = System.getProperty(PROPERTY, "");
        boolean onClassPath =
                Refusal.unlessPresent(Installation.class, Concert.CPLEX, "").isEmpty();
        if (named.isEmpty() && onClassPath) {
            return Optional.of(Installation.class.getClassLoader());
        }
        return find(named, System.getenv(), USUAL_PARENTS);
    }

    /**
     * Takes the folder that is named, or else the first that the environment names, or else a usual one. Among several,
     * the best {@link Edition} comes first.
     *
     * @throws CplexFailure if a folder is named, but holds no CPLEX
     */
    static Optional<ClassLoader> find(String named, Map<String, String> environment, List<String> usualParents) {
        if (!named.isEmpty()) {
            return Optional.of(at(named).orElseThrow(() -> notAt(named)));
        }
        List<String> fromEnvironment = environment.entrySet().stream()
                .filter(entry ->
                        entry.getKey().startsWith(VARIABLE) && !entry.getValue().isEmpty())
                .sorted(Comparator.comparing((Map.Entry<String, String> entry) ->
                                !entry.getKey().equals(VARIABLE))
                        .thenComparing(
                                entry -> new Edition(
                                        Edition.of(entry.getValue()).full(),
                                        Edition.of(entry.getKey()).version()),
                                Edition.BEST_FIRST))
                .map(Map.Entry::getValue)
                .toList();
        if (!fromEnvironment.isEmpty()) {
            return Optional.of(first(fromEnvironment.stream()).orElseThrow(() -> notAt(fromEnvironment.get(0))));
        }
        return first(usualParents.stream()
                .flatMap(parent -> children(Path.of(parent)).stream())
                .filter(folder -> String.valueOf(folder.getFileName()).startsWith("CPLEX_Studio"))
                .map(Path::toString)
                .sorted(Comparator.comparing(Edition::of, Edition.BEST_FIRST)));
    }

    private static Optional<ClassLoader> first(Stream<String> folders) {
        return folders.flatMap(folder -> at(folder).stream()).findFirst();
    }

    /** Takes the studio's folder, or the cplex folder inside it. */
    private static Optional<ClassLoader> at(String folder) {
        try {
            return Stream.of(Path.of(folder, "cplex"), Path.of(folder))
                    .filter(home -> Files.isRegularFile(jarIn(home)))
                    .findFirst()
                    .map(home -> LOADED.computeIfAbsent(home.toAbsolutePath().normalize(), Installation::new));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static CplexFailure notAt(String folder) {
        return new CplexFailure("There is no cplex/lib/cplex.jar in " + folder + ".", REMEDY);
    }

    /** Spares the user from setting java.library.path, which is still searched if this finds nothing. */
    @Override
    protected @Nullable String findLibrary(String name) {
        return children(home.resolve("bin")).stream()
                .map(platform -> platform.resolve(System.mapLibraryName(name)))
                .filter(Files::isRegularFile)
                .map(Path::toString)
                .findFirst()
                .orElse(null);
    }

    private static List<Path> children(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (IOException missingOrUnreadable) {
            return List.of();
        }
    }

    private static Path jarIn(Path home) {
        return home.resolve("lib").resolve("cplex.jar");
    }

    private static URL urlOf(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
