/** Finds a sheet's header, what the sheet holds, what each column means, and which columns must be asked about. */
@NullMarked
package flexgrid.io.sheets.detect;

import org.jspecify.annotations.NullMarked;
