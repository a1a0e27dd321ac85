/** Every algorithm on one scenario, side by side. */
@NullMarked
package flexgrid.study.algorithms;

import org.jspecify.annotations.NullMarked;
