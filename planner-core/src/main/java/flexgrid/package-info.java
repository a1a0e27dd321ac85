/** The entry to the planner: {@link flexgrid.Planner}. */
@NullMarked
package flexgrid;

import org.jspecify.annotations.NullMarked;
