/** The equipment that a plan needs, and its price. */
@NullMarked
package flexgrid.equipment;

import org.jspecify.annotations.NullMarked;
