package org.sepnmf.api;

/** Where the pure points of a matrix are. On either side, W holds the spectra and H the amounts. */
public enum PureSide {
    /** The engine decides. */
    AUTO,
    /** Each component has a column to itself: a pure sample or pixel. */
    COLUMNS,
    /** Each component has a row to itself: a marker gene, a mass, a peak. */
    ROWS
}
