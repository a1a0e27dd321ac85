/** Scenarios as tables: what each column means, and how rows become nodes, links and requests and back. */
@NullMarked
package flexgrid.io.sheets;

import org.jspecify.annotations.NullMarked;
