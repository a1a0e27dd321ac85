/** The page that is shown while no scenario is open. */
@NullMarked
package flexgrid.desktop.start;

import org.jspecify.annotations.NullMarked;
