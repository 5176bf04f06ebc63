package org.sepnmf.io.content;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the name of a row, a column or a dimension says of its role. All the words that reading goes by are here. */
public final class Names {
    /** A unit, a second word or a second heading may follow a name. */
    private static final String TAIL = "(?:\\s*[(\\[/\\\\].*|[ _.][a-zµμ]+(?:-1)?)?";

    private static final String SPECTRAL =
            "wave ?(?:length|number|len)s?|wave|wl|wvl|lambda|λ|nm|[uµμ]m|microns?|cm-1|(?:raman.?)?shift";

    private static final Pattern AXIS = Pattern.compile("(" + SPECTRAL + ")" + TAIL);
    private static final Pattern BANDS =
            Pattern.compile(".*(?:wave|wavl|wvl|lambda|band|channel|energy|spectr|frequency|shift).*|wl");
    private static final Pattern LABEL = Pattern.compile("(" + SPECTRAL
            + "|bands?|channel|frequency|energy|m/z|time|date|year|index|id|no\\.?|row|name|label|class|sample|gene"
            + "|x.?axis|unnamed: 0)" + TAIL);
    private static final Pattern GENES = Pattern.compile(
            "(?:(?:ensembl|entrez|ncbi|hgnc).?)?(?:gene|entrez|probe|probe.?set|transcript)(?:.?(?:id|name|symbol))?s?|(?:target|feature|hgnc).?id|id_ref|symbol");
    private static final Pattern GENE = Pattern.compile("[A-Z]{3}[A-Z0-9.-]*|\\w+_at|ILMN_\\d+");
    private static final Pattern ANNOTATION =
            Pattern.compile("tax.?id|chr|chrom|chromosome|seqnames|start|end|stop|strand|description"
                    + "|(?:(?:gene|eff|effective|transcript|exon).?)?length|width|gc(?:.?content)?");
    private static final Pattern COORDINATE = Pattern.compile(
            "(?:(?:map|stage|pos|position|pixel|coord)[ _.]?)?(x|y|z|col|column|row|line|lon|long|longitude|lat|latitude"
                    + "|easting|northing)(?:[ _.]?(?:pos|position|coord|[uµμnm]m))?(?:\\s*[(\\[/].*)?");
    private static final Pattern FLAG = Pattern.compile(
            "scl|qa\\d*|qc|.*[ _]q[ac]|q[ac][ _].*|quality.*|f?mask|.*[ _]mask|msk_.*|flags?|.*[ _]flags?|cloud[ _]?(?:prob|score).*");

    private Names() {}

    /** Whether it names wavelengths or wavenumbers. */
    public static boolean isAxis(String name) {
        return AXIS.matcher(plain(name)).matches();
    }

    /** Whether a dimension of this name runs over bands. */
    public static boolean isBands(String dimension) {
        return BANDS.matcher(plain(dimension)).matches();
    }

    /** Whether a corner cell names a column of labels, and is not the first of a series like "band a", "band b". */
    public static boolean isLabel(String corner, String next) {
        Matcher name = LABEL.matcher(corner.toLowerCase(Locale.ROOT));
        return name.matches() && !next.toLowerCase(Locale.ROOT).startsWith(name.group(1));
    }

    /** Whether it heads a column of the names or numbers of genes. */
    public static boolean isOfGenes(String name) {
        return GENES.matcher(plain(name)).matches();
    }

    /** Whether it is written as a gene's symbol, accession or probe is: BRCA1, ENSG00000012048, 204531_s_at. */
    public static boolean isGene(String label) {
        return GENE.matcher(label).matches();
    }

    /** Whether it names a fact about a gene, which is often a number. */
    public static boolean isAnnotation(String name) {
        return isOfGenes(name) || ANNOTATION.matcher(plain(name)).matches();
    }

    /** Whether it names the widths of bands. */
    public static boolean isWidth(String name) {
        return plain(name).matches("fwhm" + TAIL);
    }

    /** Whether it names a count of the reads that belong to no gene, as HTSeq and STAR write them. */
    public static boolean isTally(String name) {
        return name.matches("__[a-z_A-Z]+|N_(?:unmapped|multimapping|noFeature|ambiguous)");
    }

    public static boolean isFlag(String name) {
        return FLAG.matcher(plain(name)).matches();
    }

    /** The direction of a coordinate: 'x' across the image, 'y' down it, or 'z'. */
    public static Optional<Character> direction(String name) {
        Matcher coordinate = COORDINATE.matcher(plain(name));
        if (!coordinate.matches()) {
            return Optional.empty();
        }
        String word = coordinate.group(1);
        return Optional.of(word.equals("z") ? 'z' : word.matches("x|col.*|lon.*|easting") ? 'x' : 'y');
    }

    private static String plain(String name) {
        return (name.startsWith("#") ? name.substring(1) : name).strip().toLowerCase(Locale.ROOT);
    }
}
