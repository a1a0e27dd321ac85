/** Where a second fibre gains most. */
@NullMarked
package flexgrid.study.fibre;

import org.jspecify.annotations.NullMarked;
