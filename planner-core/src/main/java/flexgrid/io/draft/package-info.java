/** A scenario in the making: what the readers of every format add to, and the report of how it came about. */
@NullMarked
package flexgrid.io.draft;

import org.jspecify.annotations.NullMarked;
