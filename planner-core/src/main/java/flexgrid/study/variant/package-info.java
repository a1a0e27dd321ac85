/** An edited copy of the base. */
@NullMarked
package flexgrid.study.variant;

import org.jspecify.annotations.NullMarked;
