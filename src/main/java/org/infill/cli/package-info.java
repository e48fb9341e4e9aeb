/** The command line. It shows results and calculates nothing. */
@NullMarked
package org.infill.cli;

import org.jspecify.annotations.NullMarked;
