/** A whole run against the clock: how long it goes on, and what it says of its time. */
@NullMarked
package flexgrid.run;

import org.jspecify.annotations.NullMarked;
