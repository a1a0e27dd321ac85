/** What can be handed on to people and to other tools. Each export is a row of {@link flexgrid.io.export.Exports#ALL}. */
@NullMarked
package flexgrid.io.export;

import org.jspecify.annotations.NullMarked;
