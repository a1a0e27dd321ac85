/** The algorithms of Katz, Schieber and Shachnai, "Flexible Resource Allocation for Clouds and All-Optical Networks", on the intervals of a line. docs/developers/paper.md says where they depart from it. */
@NullMarked
package flexgrid.solver.line;

import org.jspecify.annotations.NullMarked;
