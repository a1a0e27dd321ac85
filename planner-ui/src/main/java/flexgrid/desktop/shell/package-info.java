/** The places where a feature plugs into the window. */
@NullMarked
package flexgrid.desktop.shell;

import org.jspecify.annotations.NullMarked;
