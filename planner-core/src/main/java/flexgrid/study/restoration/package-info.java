/** Placing channels that are down again, with the transceivers that they have. */
@NullMarked
package flexgrid.study.restoration;

import org.jspecify.annotations.NullMarked;
