/** Every part of a scenario as named fields of text, which the tables and the inspector show and edit alike. */
@NullMarked
package flexgrid.desktop.fields;

import org.jspecify.annotations.NullMarked;
