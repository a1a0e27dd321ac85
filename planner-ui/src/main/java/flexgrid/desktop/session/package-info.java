/** The open scenario with its plan, its history and the selection, which every panel shares. */
@NullMarked
package flexgrid.desktop.session;

import org.jspecify.annotations.NullMarked;
