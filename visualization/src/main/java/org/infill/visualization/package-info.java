/** Results for people: sheets, pictures and the report. Nothing here calculates. Part of the application's inside. */
@NullMarked
package org.infill.visualization;

import org.jspecify.annotations.NullMarked;
