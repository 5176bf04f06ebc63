package org.sepnmf.io.content;

import org.jspecify.annotations.Nullable;

/**
 * The image whose pixels are the columns.
 *
 * @param columnMajor whether consecutive columns run down the image, not across it
 */
public record Raster(
        int lines,
        int samples,
        boolean columnMajor,
        @Nullable Georeference georeference) {
    public int column(int line, int sample) {
        return columnMajor ? sample * lines + line : line * samples + sample;
    }

    public Raster at(Georeference place) {
        return new Raster(lines, samples, columnMajor, place);
    }
}
