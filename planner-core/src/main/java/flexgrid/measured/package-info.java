/** Measured figures of lit channels against the model, and the links that explain the difference. */
@NullMarked
package flexgrid.measured;

import org.jspecify.annotations.NullMarked;
