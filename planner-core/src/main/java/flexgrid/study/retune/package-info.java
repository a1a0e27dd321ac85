/** Moves live channels to other slots of their routes, one valid step at a time. */
@NullMarked
package flexgrid.study.retune;

import org.jspecify.annotations.NullMarked;
