/** The spectrum chart on screen: a pane that shows any plan, and the panel that edits the working one. */
@NullMarked
package flexgrid.desktop.spectrum;

import org.jspecify.annotations.NullMarked;
