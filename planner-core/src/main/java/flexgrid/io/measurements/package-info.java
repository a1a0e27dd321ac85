/** Tables of measured figures, and their comparison with the model as tables and sentences. */
@NullMarked
package flexgrid.io.measurements;

import org.jspecify.annotations.NullMarked;
