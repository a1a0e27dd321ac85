/** A case for each combination of some settings. */
@NullMarked
package flexgrid.study.sweep;

import org.jspecify.annotations.NullMarked;
