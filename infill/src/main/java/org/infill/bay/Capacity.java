package org.infill.bay;

/**
 * The load at which a limit is first reached, and the place. Loads and drift are sizes, whichever way the bay is pushed.
 *
 * @param infillShear V
 * @param horizontalLoad H; zero if the vertical loads alone reach the limit
 */
public record Capacity(
        Criterion criterion, double infillShear, double horizontalLoad, double drift, double x, double y) {}
