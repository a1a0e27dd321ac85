/** Importing and exporting from the File menu. */
@NullMarked
package flexgrid.desktop.exchange;

import org.jspecify.annotations.NullMarked;
