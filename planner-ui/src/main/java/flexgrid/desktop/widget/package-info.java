/** Small parts that several panels share. */
@NullMarked
package flexgrid.desktop.widget;

import org.jspecify.annotations.NullMarked;
