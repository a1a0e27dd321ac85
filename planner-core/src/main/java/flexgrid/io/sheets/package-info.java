/** The words of tables: what a header, a unit or a status means. The sub-packages detect, read and write tables in them. */
@NullMarked
package flexgrid.io.sheets;

import org.jspecify.annotations.NullMarked;
