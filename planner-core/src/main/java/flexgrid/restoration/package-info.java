/** The layer of restoration: a plan for each cut, with spare spectrum and regenerators that the cuts share. */
@NullMarked
package flexgrid.restoration;

import org.jspecify.annotations.NullMarked;
