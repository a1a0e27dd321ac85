/** Complete searches. Each has a step limit, and says whether it finished. */
@NullMarked
package flexgrid.exact;

import org.jspecify.annotations.NullMarked;
