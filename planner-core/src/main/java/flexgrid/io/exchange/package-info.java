/** The entry to importing and exporting, for the commands and the desktop. */
@NullMarked
package flexgrid.io.exchange;

import org.jspecify.annotations.NullMarked;
