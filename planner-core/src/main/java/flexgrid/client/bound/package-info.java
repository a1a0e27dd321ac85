/**
 * A lower bound on the cost of trunks and switching, over all choices of trunks and paths, with spectrum ignored.
 *
 * <p>The linear programme and the ascent only look for good prices. What is claimed is worked out afresh from those prices, and
 * holds for any prices at all. docs/developers/solver.md has the method.
 */
@NullMarked
package flexgrid.client.bound;

import org.jspecify.annotations.NullMarked;
