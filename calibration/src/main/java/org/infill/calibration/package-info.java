/** The curves of K1, K2 and A, and how well the closed form agrees with FE and with tests. Units are N, mm and MPa. */
@NullMarked
package org.infill.calibration;

import org.jspecify.annotations.NullMarked;
