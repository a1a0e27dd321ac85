/** The Field view: advice on margins, the line sheets, spectrum for lease, and measured figures. */
@NullMarked
package flexgrid.desktop.field;

import org.jspecify.annotations.NullMarked;
