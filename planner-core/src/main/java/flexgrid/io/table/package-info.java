/** Plain tables as CSV files and workbooks, whatever they hold. */
@NullMarked
package flexgrid.io.table;

import org.jspecify.annotations.NullMarked;
