/** Blocking under traffic that comes and goes. */
@NullMarked
package flexgrid.study.load;

import org.jspecify.annotations.NullMarked;
