/**
 * A plane-stress engine: 9-node quads, orthotropic materials and frictional contact springs.
 *
 * <p>Describe a {@link org.infill.fem.Mesh}, its {@link org.infill.fem.Support}s and {@link
 * org.infill.fem.ContactSpring}s, factorise them once as a {@link org.infill.fem.Structure}, then solve any number of
 * {@link org.infill.fem.Load}s. Units are any consistent set. Tension is positive.
 */
@NullMarked
package org.infill.fem;

import org.jspecify.annotations.NullMarked;
