/** Networks from graph files: GraphML, GML and node-link JSON. */
@NullMarked
package flexgrid.io.graph;

import org.jspecify.annotations.NullMarked;
