/** The planner's own scenario, topology and plan files. docs/reference/formats.md is their reference. */
@NullMarked
package flexgrid.io.json;

import org.jspecify.annotations.NullMarked;
