/** The steps of a change, one at a time on the spectrum. */
@NullMarked
package flexgrid.desktop.steps;

import org.jspecify.annotations.NullMarked;
