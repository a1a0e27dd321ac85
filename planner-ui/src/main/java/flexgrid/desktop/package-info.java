/** The desktop application: its window, menus and the arrangement of its panels. */
@NullMarked
package flexgrid.desktop;

import org.jspecify.annotations.NullMarked;
