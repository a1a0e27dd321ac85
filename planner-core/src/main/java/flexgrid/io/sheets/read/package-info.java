/** Turns the rows of a sheet whose columns have their meanings into nodes, links, modes and requests. */
@NullMarked
package flexgrid.io.sheets.read;

import org.jspecify.annotations.NullMarked;
