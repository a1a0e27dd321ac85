/** Edits to a scenario, each a function from one scenario to the next, and what a hand edit runs into. */
@NullMarked
package flexgrid.edit;

import org.jspecify.annotations.NullMarked;
