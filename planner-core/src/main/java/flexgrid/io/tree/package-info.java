/** Other tools' JSON and XML as trees, with faults in the user's terms. */
@NullMarked
package flexgrid.io.tree;

import org.jspecify.annotations.NullMarked;
