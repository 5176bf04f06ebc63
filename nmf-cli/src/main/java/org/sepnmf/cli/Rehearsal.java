package org.sepnmf.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.ImageShape;
import org.sepnmf.io.Output;
import org.sepnmf.lab.generate.Scene;
import org.sepnmf.lab.generate.SpectralLibrary;

/** Runs the usual jobs on a tiny scene, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes a scratch folder to write in. */
    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        Dataset scene =
                Dataset.of(Scene.of(SpectralLibrary.builtIn(20).choose(3, 1).spectra())
                        .size(12, 12)
                        .generate()
                        .matrix());
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (String job : List.of(
                "m.mat --rank 3",
                "m.npy --json --format npy",
                "m.csv --method spa --rank 3",
                "m.img --rank 3 --refine")) {
            String[] words = job.split(" ", 2);
            Path file = folder.resolve(words[0]);
            Output.protecting(List.of()).writeMatrix(scene.withImage(ImageShape.of(12, 12)), file);
            Stream<String> command = Stream.of("factorize", file.toString(), "--out", folder.toString());
            Main.run(
                    nowhere,
                    nowhere,
                    Stream.concat(command, Stream.of(words[1].split(" "))).toArray(String[]::new));
        }
        Main.run(
                nowhere,
                nowhere,
                "unmix",
                folder.resolve("m.npy").toString(),
                "--with",
                folder.toString(),
                "--out",
                folder.resolve("new").toString());
        Main.main(new String[] {"--help"});
    }
}
