/** Pictures and charts, drawn with Java2D so that they need no display. */
@NullMarked
package org.infill.visualization.picture;

import org.jspecify.annotations.NullMarked;
