/** The JavaFX window. */
@NullMarked
package org.infill.visualization.window;

import org.jspecify.annotations.NullMarked;
