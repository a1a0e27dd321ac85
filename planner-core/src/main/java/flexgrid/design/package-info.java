/** Which links to light: chooses among the links that have a fixed charge, and has the planners below use only those. */
@NullMarked
package flexgrid.design;

import org.jspecify.annotations.NullMarked;
