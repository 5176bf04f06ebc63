package org.sepnmf.api;

/** How the columns are found. */
public enum Method {
    /** The convex program of Gillis and Luce (JMLR 15, 2014), with a proof of optimality. */
    LP,
    /**
     * The successive projection algorithm, on columns scaled to unit ℓ1 norm: Araújo et al. (Chemometrics and Intelligent
     * Laboratory Systems 57, 2001).
     */
    SPA,
    /**
     * The successive nonnegative projection algorithm, which also copes with a rank-deficient W: Gillis (SIAM Journal on
     * Imaging Sciences 7, 2014).
     */
    SNPA,
    /** The fast conical hull algorithm, in its "max" variant: Kumar, Sindhwani and Kambadur (ICML 2013). */
    XRAY,
    /**
     * Vertex component analysis, whose directions follow from the seed: Nascimento and Bioucas-Dias (IEEE Transactions on
     * Geoscience and Remote Sensing 43, 2005).
     */
    VCA,
    /** N-FINDR, the simplex of the largest volume: Winter (Proceedings of SPIE 3753, 1999). */
    NFINDR
}
