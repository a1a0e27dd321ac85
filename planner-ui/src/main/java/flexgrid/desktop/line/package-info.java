/** A link as its line of spans, huts and amplifiers, and the types that lines are built of. */
@NullMarked
package flexgrid.desktop.line;

import org.jspecify.annotations.NullMarked;
