package org.sepnmf.io.table;

import java.util.List;

/**
 * How to read the records of a table.
 *
 * @param header the text above each cell; empty if there is no header
 * @param headerLine its line, or 0
 * @param firstLine the first line of the numbers
 * @param coordinates the cells that place a spectrum: down the image, across it, and then any others
 * @param accounted whether the cells outside the numbers have been explained to the user
 */
record TablePlan(
        NumberCells columns,
        List<String> header,
        long headerLine,
        long firstLine,
        List<Integer> coordinates,
        boolean accounted) {}
