package org.sepnmf.io.tiff;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.storage.Malformed;

/**
 * Which band each page of a stack belongs to. Further pages of a band continue its image downwards.
 *
 * @param channels the number of bands
 * @param run how many pages in a row belong to the same one
 */
record PageOrder(int channels, int run) {
    /** Every page is a band, unless ImageJ's or OME's description counts channels in a stack of more. */
    static PageOrder of(String description, int pages, int bandsInAPage, Reading reading) {
        boolean imageJ = description.startsWith("ImageJ=");
        if (imageJ && count(description, "images") > pages * bandsInAPage) {
            throw new Malformed(
                    "ImageJ's description counts " + count(description, "images") + " images, but the file lists "
                            + pages + ". Save the stack again as BigTIFF, or copy it again if it is truncated.");
        }
        if (imageJ || description.contains("<OME")) {
            int channels = count(description, imageJ ? "channels" : "SizeC");
            int run = imageJ ? 1 : run(description);
            if (channels > 1 && channels < pages && run > 0 && pages % ((long) channels * run) == 0) {
                reading.note("Took the " + channels + " channels of the " + (imageJ ? "ImageJ hyperstack" : "OME-TIFF")
                        + " as bands, and put its " + pages / channels + " slices or frames one under another.");
                return new PageOrder(channels, run);
            }
            if (count(description, imageJ ? "slices" : "SizeZ") > 1
                    && count(description, imageJ ? "frames" : "SizeT") > 1) {
                reading.suspects(
                        "The hyperstack has one channel, so each slice of each frame was taken as a band. To unmix slices or frames alone, make them the channels in ImageJ, or give --keep-bands.");
            }
        }
        if (pages > 1) {
            reading.note("Took the " + pages + " pages of the file as bands.");
        }
        return new PageOrder(pages, 1);
    }

    /** OME names its dimensions from the fastest to the slowest. */
    private static int run(String description) {
        Matcher order = Pattern.compile("DimensionOrder=.XY([ZT]*)C").matcher(description);
        return order.find()
                ? order.group(1)
                        .chars()
                        .map(axis -> count(description, "Size" + (char) axis))
                        .reduce(1, (a, b) -> a * b)
                : 1;
    }

    private static int count(String description, String key) {
        Matcher value = Pattern.compile("\\s" + key + "=[\"']?(\\d{1,9})\\b").matcher(description);
        return value.find() ? Integer.parseInt(value.group(1)) : 1;
    }

    /** Where a page goes if all those of one band come together. */
    int place(int page, int pages) {
        return page / run % channels * (pages / channels) + page / (run * channels) * run + page % run;
    }
}
