/** Forms that show and edit the selection and the scenario's settings. */
@NullMarked
package flexgrid.desktop.inspector;

import org.jspecify.annotations.NullMarked;
