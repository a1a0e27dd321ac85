/** A scenario as tables that import to the same scenario. */
@NullMarked
package flexgrid.io.sheets.write;

import org.jspecify.annotations.NullMarked;
