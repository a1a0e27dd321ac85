/** Signal quality by the GN model: the design of lines, and the noise that they add. It depends on the model alone. docs/reference/signal-quality.md has the method and its limits. */
@NullMarked
package flexgrid.physics;

import org.jspecify.annotations.NullMarked;
