/** Running the planner, following its progress, and summing up the plan. */
@NullMarked
package flexgrid.desktop.planning;

import org.jspecify.annotations.NullMarked;
