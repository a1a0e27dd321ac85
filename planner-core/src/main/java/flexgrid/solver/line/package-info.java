/** The algorithms of Katz, Schieber and Shachnai, "Flexible Resource Allocation for Clouds and All-Optical Networks", on the intervals of a line. docs/reference/algorithms.md gives their guarantees, and where they depart from the paper. */
@NullMarked
package flexgrid.solver.line;

import org.jspecify.annotations.NullMarked;
