/** The file formats. These classes serve the command line and are not a library interface. */
@NullMarked
package org.infill.io;

import org.jspecify.annotations.NullMarked;
