/** The stages in their order: survey, noise model and rank, scaled view, extract, choose, refine, fit. */
package org.sepnmf.core.pipeline;
