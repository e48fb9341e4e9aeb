/**
 * A masonry wall in a frame that sways. Describe a {@link org.infill.bay.Bay}, run {@link org.infill.bay.Analysis} for
 * the FE answer and {@link org.infill.bay.Derkach} for the closed form.
 *
 * <p>Units are N, mm and MPa. x runs right along the bed joints and y up, from the wall's lower left corner.
 */
@NullMarked
package org.infill.bay;

import org.jspecify.annotations.NullMarked;
