package org.infill.bay;

/** A point of the load-sway curve: the sizes of H, V and the sway. */
public record LoadPoint(double horizontalLoad, double infillShear, double sway) {}
