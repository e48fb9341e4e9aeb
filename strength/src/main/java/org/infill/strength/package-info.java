/** What masonry and concrete resist, and the steps by which each figure is reached. Units are N, mm and MPa. */
@NullMarked
package org.infill.strength;

import org.jspecify.annotations.NullMarked;
