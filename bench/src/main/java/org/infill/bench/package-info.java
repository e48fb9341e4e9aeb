/** Infill timed beside its peers. */
@NullMarked
package org.infill.bench;

import org.jspecify.annotations.NullMarked;
